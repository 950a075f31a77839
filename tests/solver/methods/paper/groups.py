from immunogap.methods.paper.antibodies import new_antibodies, place
from immunogap.methods.paper.antigen import build_antigen
from immunogap.model.scaling import scale


def antigen_of(problem):
    return build_antigen(scale(problem))


def group_of(antigen, *rows):
    group = new_antibodies(antigen, len(rows))
    for row, agents in enumerate(rows):
        for task, agent in enumerate(agents):
            place(antigen, group, row, task, agent)
    return group
