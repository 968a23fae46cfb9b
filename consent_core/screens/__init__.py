"""One folder for each screen, with its state, actions, view, template, style and script."""
