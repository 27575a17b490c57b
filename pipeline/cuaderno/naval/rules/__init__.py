"""Class rules. Lengths of parts are in mm and speeds in knots, as the rules write them."""
