"""What a PDF holds, shows and is signed with."""
