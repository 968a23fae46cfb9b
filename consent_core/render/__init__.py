"""Evidence to pictures: SVG, HTML tables and Plotly specifications. All user text is escaped here."""
