import os
import secrets

import pytest
import sqlalchemy as sql

from tests.conftest import unavailable


@pytest.fixture(params=["sqlite", "postgres"])
def url(request, tmp_path):
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path}/rooms.db"
        return
    server = os.environ.get("CONSENT_TEST_POSTGRES_URL") or unavailable(
        "CONSENT_TEST_POSTGRES_URL is not set"
    )
    name, engine = (
        f"test_{secrets.token_hex(6)}",
        sql.create_engine(server, isolation_level="AUTOCOMMIT"),
    )
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        yield sql.make_url(server).set(database=name).render_as_string(hide_password=False)
        connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
