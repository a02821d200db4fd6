"""What every absorber type is made of: fields, metrics and plots."""
