"""What AppTest runs: app.py on its own only defines the app."""

from app import main

main()
