"""The address by which SQLite opens a file with options."""

from pathlib import PurePath


def database_uri(path: PurePath, options: str) -> str:
    r"""For an absolute path. SQLite refuses a host, so a Windows share goes in the path.

    >>> from pathlib import PureWindowsPath
    >>> database_uri(PureWindowsPath(r"\\nas\team\my #1.db"), "mode=ro")
    'file:////nas/team/my%20%231.db?mode=ro'
    """
    plain = str(path).replace("\\\\?\\UNC\\", "\\\\", 1).removeprefix("\\\\?\\")
    rest = type(path)(plain).as_uri().removeprefix("file:")
    return f"file:{'' if rest.startswith('///') else '//'}{rest}?{options}"
