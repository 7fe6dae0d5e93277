"""The workbench's routes and LibreTranslate's, on one translator. See docs/server.md."""
