"""What the package raises, and what it warns with."""


class InputError(ValueError):
    """A graph, a place or an option was refused. The message is the command line's."""


class JavaError(RuntimeError):
    """Java is missing or too old, or its process has failed."""


class ParetopathWarning(UserWarning):
    """What the command line would print beside its results."""
