"""YAML. Nothing is constructed and no alias is followed, so each string is seen once."""

import re

import yaml

from structebmt.formats.limits import DEEPEST_VALUE
from structebmt.formats.resource_files.escapes import whole
from structebmt.formats.resource_files.values import TOO_DEEP, Value, fault

_STRING = "tag:yaml.org,2002:str"
_PROPERTIES = re.compile(r"(?>(?:[&!]\S*+(?>(?:\s++|#.*+)*))*)")  # an anchor and a tag
_RESOLVER = yaml.resolver.Resolver()


class _Loader(yaml.SafeLoader):
    """PyYAML refuses Ruby's symbols in brackets, as in the [:day, :month] of Rails."""

    def check_value(self) -> bool:
        return super().check_value() and not self._is_symbol()

    def check_plain(self) -> bool:
        return super().check_plain() or self._is_symbol()

    def _is_symbol(self) -> bool:
        before, own = self.buffer[self.pointer - 1 : self.pointer], self.prefix(2)
        return before in ("[", ",", " ") and own[0] == ":" and own[1:].isalpha()


def read_yaml(text: str, name: str) -> Value:
    """The members of the result are the file's documents."""
    holders, line = [Value(0, len(text), 1)], 1
    keys: list[Value | None] = [None]  # for each holder: the key that waits for its value
    try:
        for event in yaml.parse(text, _Loader):
            assert event.start_mark and event.end_mark
            line = event.start_mark.line + 1
            if isinstance(event, yaml.CollectionEndEvent):
                holders.pop().stop = event.end_mark.index
                keys.pop()
            elif isinstance(event, yaml.NodeEvent):
                holder = holders[-1]
                is_key = holder.style == "{" and not keys[-1]
                value = _value(event, text, is_key)
                value.in_flow |= holder.in_flow
                value.key, keys[-1] = keys[-1], value if is_key else None
                holder.members += [value] * (not is_key)
                if isinstance(event, yaml.CollectionStartEvent):
                    holders.append(value)
                    keys.append(None)
                if len(holders) > DEEPEST_VALUE + 1:
                    raise ValueError(TOO_DEEP)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else line
        raise fault(name, line, f"this is not YAML ({error.problem})") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise fault(name, line, "YAML does not allow a control character") from None
    except (ValueError, OverflowError) as error:
        raise fault(name, line, str(error)) from None
    return holders[0]


def _value(event: yaml.NodeEvent, text: str, is_key: bool) -> Value:
    assert event.start_mark and event.end_mark
    value = Value(event.start_mark.index, event.end_mark.index, event.start_mark.line + 1)
    if isinstance(event, yaml.CollectionStartEvent):
        value.style = "{" if isinstance(event, yaml.MappingStartEvent) else "["
        value.in_flow = bool(event.flow_style)
    elif isinstance(event, yaml.ScalarEvent):
        tag = event.tag or _RESOLVER.resolve(yaml.ScalarNode, event.value, event.implicit)
        value.text = whole(event.value) if is_key or tag in (_STRING, "!") else None
        properties = _PROPERTIES.match(text, value.start, value.stop)
        value.start, value.style = properties.end() if properties else 0, event.style or ""
    return value
