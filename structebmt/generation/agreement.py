"""Making English verbs and implied possessives agree with subjects from other examples."""

from collections.abc import Mapping, Sequence

from structebmt.frames import is_a, noun_category
from structebmt.grammar import english
from structebmt.grammar.profiles import NOMINAL
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.rule import Terminal
from structebmt.tree import NO_HEAD, Part, Tree


def with_agreement(
    tree: Tree, output: Sequence[Terminal], converted: Mapping[int, int] | None = None
) -> list[Terminal]:
    """`converted` gives the node of the subject for each clause that a conversion has made."""
    output = _with_relative_pronouns(tree, _with_topic_as_subject(tree, output))
    output = _with_impersonal_subjects(output)
    result = list(output)
    subjects: dict[int, Word] = {}
    for n in tree.top_down:
        own = [k for k, p in enumerate(output) if p.node == n and p.part != Part.OUTER]
        verb = next((k for k in own if english.is_finite(output[k].word)), None)
        if verb is None:
            subject = None
        elif converted and n in converted:
            subject = _head(tree, output, converted[n])
        else:
            subject = _subject(tree, output, n, verb)
        if verb is not None and subject:
            subjects[n] = subject
            if (person := english.person(subject)) is not None:
                result[verb] = output[verb]._replace(word=english.agree(output[verb].word, person))
            continue
        if (subject := subjects.get(tree.nodes[n].parent)) is None:
            continue
        subjects[n] = subject
        # Japanese leaves out "his" where it means the subject's, so the example's may be wrong.
        if not tree.nodes[n].relation.startswith("nsubj"):
            for k in own:
                if output[k].part == Part.INNER and output[k].word.form == "PRP$":
                    result[k] = output[k]._replace(word=english.possessive(output[k].word, subject))
    return result


def is_second_subject(tree: Tree, output: Sequence[Terminal], k: int) -> bool:
    """Whether this is a pronoun that an example supplied, beside the input's own subject."""
    placed = output[k]
    if not _is_subject_pronoun(placed) or placed.category or placed.origin.rule:
        return False
    before = next((p for p in reversed(output[:k]) if p.category != "ADV"), None)
    for other in filter(None, (before, *output[k + 1 : k + 2])):
        is_child = tree.nodes[other.node].parent == placed.node
        is_own = other.category in NOMINAL and _has_marker(tree, other, "が") and is_child
        is_same = other.word.text == placed.word.text and (other.category or other is before)
        if is_same or _is_topic(tree, other) or (is_own and other is before):
            return True
    return False


def _is_subject_pronoun(placed: Terminal) -> bool:
    return placed.word.text.lower() in table("english")["subject_pronouns"]


def _with_topic_as_subject(tree: Tree, output: Sequence[Terminal]) -> list[Terminal]:
    """The "I" that an example supplies for a missing subject is really the sentence's topic."""
    result = list(output)
    if (topic := next((p.word for p in output if _is_topic(tree, p)), None)) is None:
        return result
    for n in range(len(tree.nodes)):
        own = [k for k, p in enumerate(output) if p.node == n and p.part != Part.OUTER]
        if (at := english.subject_pronoun([output[k].word for k in own])) is not None:
            subject = output[own[at]]
            if subject.part == Part.INNER and subject.word.text != "it" and not subject.origin.rule:
                result[own[at]] = subject._replace(word=topic)
    return result


def _with_impersonal_subjects(output: Sequence[Terminal]) -> list[Terminal]:
    """The "you may" of another example is "it may" before "rain"."""
    result, verbs = list(output), table("english")["impersonal_verbs"]
    for k, placed in enumerate(output):
        if placed.word.lemma not in verbs or placed.word.form[:2] != "VB":
            continue
        for at in reversed(range(k)):
            if output[at].category or output[at].part != Part.INNER:
                break
            if _is_subject_pronoun(output[at]):
                result[at] = output[at]._replace(word=Word("it", "it", "", "PRP"))
    return result


def _with_relative_pronouns(tree: Tree, output: Sequence[Terminal]) -> list[Terminal]:
    """The "who" of an example about a person does not suit a thing."""
    result = list(output)
    for k, placed in enumerate(output):
        if not k or placed.word.text not in ("who", "whom") or placed.category:
            continue
        node = tree.nodes[placed.node]
        noun = node.parent if node.relation in ("acl", "amod", "nmod") else placed.node
        is_noun = noun != NO_HEAD and tree.tokens[tree.nodes[noun].head].upos == "NOUN"
        follows = any(earlier.node == noun and earlier.category for earlier in output[:k])
        if is_noun and follows and not is_a(noun_category(tree, noun), "human"):
            text = "which" if output[k - 1].word.form in (",", "IN") else "that"
            result[k] = placed._replace(word=Word(text, text, "", "WDT"))
    return result


def _is_topic(tree: Tree, placed: Terminal) -> bool:
    is_person = placed.word.text.lower() in table("english")["possessives"]
    return placed.category == "PRON" and _has_marker(tree, placed, "は") and is_person


def _has_marker(tree: Tree, placed: Terminal, marker: str) -> bool:
    return [tree.tokens[t].form for t in tree.nodes[placed.node].outer[:1]] == [marker]


def _subject(tree: Tree, output: Sequence[Terminal], n: int, verb: int) -> Word | None:
    """The nearest noun phrase without a preposition: before the verb, or after it in a question
    and after "there"."""
    phrases = _bare_noun_phrases(tree, output, n)
    before = next((word for k, word in reversed(phrases) if k < verb), None)
    if not before and verb and output[verb - 1].word.text in ("that", "which", "who"):
        is_relative = tree.nodes[n].relation == "acl"
        return _head(tree, output, tree.nodes[n].parent) if is_relative else None
    if not before and verb and _is_topic(tree, output[verb - 1]):
        return output[verb - 1].word  # The parser hung it on an earlier verb.
    if before and before.text == "there":
        nouns = [p for p in output[verb:] if p.category in NOMINAL]
        heads = (p.word for p in nouns if tree.nodes[p.node].parent == n)
        return next(heads, nouns[0].word if nouns else None)
    if output[-1].word.text == "?" and tree.nodes[n].parent == NO_HEAD:
        inverted = not before or before.form in ("WP", "WDT")
        return next((word for k, word in phrases if inverted and verb < k < verb + 5), None)
    return before


def _bare_noun_phrases(tree: Tree, output: Sequence[Terminal], n: int) -> list[tuple[int, Word]]:
    """The position and head of each one that could be the subject of node `n`."""
    phrases = []
    pronouns = ("there", *table("english")["subject_pronouns"])
    for k, placed in enumerate(output):
        node = tree.nodes[placed.node]
        if placed.node == n and placed.word.text.lower() in pronouns:
            phrases.append((k, placed.word))
        elif placed.category in NOMINAL and node.parent == n and placed.word.form != "PRP$":
            outer = (p for p in output if p.node == placed.node and p.part == Part.OUTER)
            is_subject = node.relation in ("nsubj", "dislocated") or placed.category == "PRON"
            if is_subject and not any(p.word.text[-1].isalpha() for p in outer):
                phrases.append((k, _head(tree, output, placed.node) or placed.word))
    return phrases


def _head(tree: Tree, output: Sequence[Terminal], n: int) -> Word | None:
    """The word of a noun phrase that a verb agrees with."""
    if any(p.word.text == "and" and p.node in tree.children[n] for p in output):
        return Word("they")
    return next((p.word for p in output if p.node == n and p.category), None)
