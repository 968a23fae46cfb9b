"""What all screens share: templates, tables, charts, controls, actions and prefetching."""
