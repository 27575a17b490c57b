"""What several stages share: design objects as rows, and back."""
