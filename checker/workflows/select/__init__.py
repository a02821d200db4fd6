"""Choose a lift's buffers from a catalogue."""
