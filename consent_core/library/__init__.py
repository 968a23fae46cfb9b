"""The public functions for frames, plots and experiments. They import pandas and Plotly on use."""
