"""What all screens share: templates, tables, charts, controls, and the scripts for actions and prefetching."""
