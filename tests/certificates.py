import json

from consent_core.engine.certificate import certificate_text


def certificate(decision, with_excess=False):
    """Return a decision's certificate as whoever reads its file gets it."""
    return json.loads(certificate_text(decision, with_excess))
