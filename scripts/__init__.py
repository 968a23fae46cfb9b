"""Scripts that rebuild files of the project. Run each as ``python -m scripts.NAME``."""
