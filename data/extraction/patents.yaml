# The four tables of Nishida and Takamatsu (1982). docs/extraction.md explains the format.
# Each column names the case that fills it.

composition:
  frame: composition
  columns: {obj: object, comp: component}

quality:
  frame: attribute
  columns:
    pred: predicate
    obj: object
    loc: location
    compar: compared
    partic: participant
    degr: degree

location:
  frame: position
  columns: {obj: object, loc: location, relation: relation}

process:
  frame: action
  columns:
    pred: predicate
    obj: object
    ag: agent
    instr: instrument
    so: source
    go: goal
    loc: location
    mann: manner
    means: means
