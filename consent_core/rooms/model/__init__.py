"""What a room, a ballot and a revealed round are. Nothing here touches a database or a screen."""
