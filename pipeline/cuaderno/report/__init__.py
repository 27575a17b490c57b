"""Tables to charts, drawings, HTML, PDF and exports. Computes nothing."""
