"""The learned parameters of the aligner, and their JSON file."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from structebmt.alignment.consistency import BANDS, DistanceScore, Floats
from structebmt.alignment.network import Network
from structebmt.errors import StructebmtError
from structebmt.resources import MODELS

_FORMAT = 1


@dataclass(frozen=True)
class Selector:
    """What selection maximises: scale * log odds + bias for a candidate, and f for each two."""

    scale: float
    bias: float
    distance_score: DistanceScore
    uniform_distances: bool = False

    def evidence(self, log_odds: Floats) -> Floats:
        return self.scale * log_odds.astype(float) + self.bias


@dataclass(frozen=True)
class AlignmentModel:
    kinds: list[str]  # the kinds of evidence, in the order of their features
    vocabulary: dict[str, int]
    evidence_network: Network
    selector: Selector
    link_network: Network

    def to_json(self) -> str:
        scores = self.selector.distance_score.values.round(3).tolist()
        plain = {
            "format": _FORMAT,
            "kinds": self.kinds,
            "selector": vars(self.selector) | {"distance_score": scores},
            "vocabulary": list(self.vocabulary),
            "evidence_network": self.evidence_network.to_plain(),
            "link_network": self.link_network.to_plain(),
        }
        return json.dumps(plain, ensure_ascii=False, separators=(",", ":")) + "\n"

    @classmethod
    def load(cls, path: Path) -> "AlignmentModel":
        try:
            plain = json.loads(path.read_text(encoding="utf-8-sig"))
            if plain["format"] != _FORMAT:
                raise ValueError(f"format {plain['format']}")
            values = np.array(plain["selector"]["distance_score"], float)
            function = DistanceScore(values.reshape(len(BANDS), len(BANDS)))
            return cls(
                plain["kinds"],
                {name: i for i, name in enumerate(plain["vocabulary"])},
                Network.from_plain(plain["evidence_network"]),
                Selector(**plain["selector"] | {"distance_score": function}),
                Network.from_plain(plain["link_network"]),
            )
        except OSError as error:
            raise StructebmtError(
                f"Cannot read {path} ({error.strerror}); check the path."
            ) from error
        except (ValueError, KeyError, TypeError) as error:
            raise StructebmtError(
                f"{path} is not an alignment model of this release; make one with train-aligner."
            ) from error


@cache
def shipped_model(with_encoder: bool = False) -> AlignmentModel:
    return AlignmentModel.load(MODELS / f"alignment{'-encoder' * with_encoder}.json")
