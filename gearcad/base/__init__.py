"""What every layer needs: messages, declared parameters and results, safe file writing."""
