"""The public functions that need the upper layers, and the work behind the public classes' ports.

pandas and Plotly are imported where they are used.
"""

from consent_core import formats
from consent_core.formats import arrays
from consent_core.library import frames, notebook
from consent_core.model import ports

ports.from_utilities.connect(arrays.from_utilities)
ports.from_pairwise.connect(formats.from_pairwise)
ports.scores_frame.connect(frames.scores_frame)
ports.fit_frame.connect(frames.fit_frame)
ports.decision_frame.connect(frames.decision_frame)
ports.decision_html.connect(notebook.decision_cell)
ports.explanation_html.connect(notebook.explanation_cell)
