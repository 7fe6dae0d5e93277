"""How a claim names the claims that it depends on."""

import re

from structebmt.lexicon.patent_words import pattern


def cited(text: str) -> str:
    """
    >>> cited("請求項1又は2に記載の"), cited("請求項1から3のいずれか一項に記載の")
    ('according to claim 1 or 2', 'according to any one of claims 1 to 3')
    """
    found = pattern("citation").match(text)
    assert found, "the chunker has matched it"
    first, *rest = re.split(r"(\d+)", found["claims"].strip())[1:-1]
    claims, joints = first, []
    for between, number in zip(rest[::2], rest[1::2], strict=True):
        joints.append(_joint(between))
        claims += f"{joints[-1]} {number}"
    if found["any"] or " to" in joints:
        return f"according to any one of claims {claims}"
    return f"according to claim{'s' * (bool(joints) and ' or' not in joints)} {claims}"


def _joint(between: str) -> str:
    if re.search("[~〜−-]|から|ないし|乃至", between):
        return " to"
    if re.search("又は|または|しくは", between):
        return " or"
    return " and" if re.search("及び|および", between) else ","
