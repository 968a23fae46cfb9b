"""A visitor who speaks Streamlit's protocol, since a hundred browsers would measure the browsers."""

import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import httpx
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

SETTINGS = {"STREAMLIT_SERVER_ENABLE_XSRF_PROTECTION": "false"}
"""For a server to which these visitors upload."""


class Tab:
    """One session."""

    def __init__(self, url: str, socket: Any) -> None:
        self.url, self._socket, self.session = url, socket, ""
        self.seen, self._widgets, self._kept = b"", dict[str, str](), list[Any]()
        self._place = "", ""

    async def ask(self, page: str, query: str = "", *changed: Any) -> None:
        """Start a run, as a click does."""
        click, self._place = BackMsg(), (page, query)
        click.rerun_script.page_name, click.rerun_script.query_string = page, query
        click.rerun_script.widget_states.widgets.extend([*self._kept, *changed])
        await self._socket.send(click.SerializeToString())

    async def click(self, page: str, query: str = "", *changed: Any) -> float:
        """The seconds until the page is drawn."""
        start, self.seen = time.perf_counter(), b""
        await self.ask(page, query, *changed)
        while True:
            message = ForwardMsg.FromString(raw := await self._socket.recv(decode=False))
            self.seen += raw
            self.session = message.new_session.initialize.session_id or self.session
            element = message.delta.new_element
            for widget in (element.button, element.file_uploader):
                self._widgets[widget.label] = widget.id
            if message.HasField("script_finished") and not message.script_finished:
                if b"Something went wrong" in self.seen:
                    raise SystemExit(f"The page {page} has failed")
                return time.perf_counter() - start

    def widget(self, label: str) -> Any:
        """An empty state for the widget whose label starts so."""
        state = BackMsg().rerun_script.widget_states.widgets.add()
        state.id = next(key for name, key in self._widgets.items() if name.startswith(label))
        return state

    async def upload(self, name: str, data: bytes) -> None:
        """Open the Ballots page, and give it a file."""
        await self.click("ballots", "view=upload")
        async with httpx.AsyncClient(trust_env=False, timeout=120, verify=False) as http:
            address = f"{self.url}/_stcore/upload_file/{self.session}/file"
            (await http.put(address, files={"file": (name, data)})).raise_for_status()
        state = self.widget("A spreadsheet")
        state.file_uploader_state_value.uploaded_file_info.add(
            name=name, size=len(data), file_id="file"
        )
        self._kept = [state]
        await self.click(*self._place)

    def use(self) -> Any:
        """The press of the button that puts an upload in use."""
        state = self.widget("Use these ballots")
        state.trigger_value = True
        return state


@asynccontextmanager
async def visiting(url: str) -> AsyncIterator[Tab]:
    """A tab that is open for a while."""
    address = url.replace("http", "ws", 1) + "/_stcore/stream"
    async with connect(
        address, proxy=None, max_size=None, open_timeout=120, ping_interval=None
    ) as socket:
        yield Tab(url, socket)
