"""From a Project to the arguments of `naval`: SI units, estimates for what is not given, and design choices.

The chain from hull to brake power broadcasts: any number in the Project may be an array, one element a design.
Stages tabulate it for one ship; sweeps and the uncertainty study run it for many.
"""
