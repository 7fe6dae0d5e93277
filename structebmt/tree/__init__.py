"""One dependency tree type for both languages."""

from structebmt.tree.conllu import to_conllu
from structebmt.tree.model import NO_HEAD, Expression, Node, Part, Token, Tree

__all__ = ["NO_HEAD", "Expression", "Node", "Part", "Token", "Tree", "to_conllu"]
