"""Files that leave a room: minutes, the export, paper ballots and the page to send round."""
