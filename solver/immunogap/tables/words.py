"""The words that people use in headings, in English and Portuguese, without accents."""

from immunogap.tables.cells import singular


def _words(text: str) -> frozenset[str]:
    return frozenset(map(singular, text.split()))


TASK = _words("task tarefa")
AGENT = _words("agent agente")
TASK_NOUNS = TASK | _words(
    "drop exam event shift vm plantao prova evento orientando peca "
    "job order item delivery stop shipment parcel package customer client class course section "
    "lesson subject module paper submission student pupil applicant participant patient case "
    "activity visit ticket request product part pedido entrega parada encomenda cliente turma "
    "disciplina aula materia artigo trabalho aluno aluna estudante candidato participante "
    "paciente atividade servico visita chamado produto ordem ordens itens"
)
AGENT_NOUNS = AGENT | _words(
    "host center centre crew judge examiner centro jurado "
    "van truck lorry vehicle driver carrier machine worker employee staff technician engineer "
    "teacher lecturer instructor tutor supervisor reviewer nurse doctor depot warehouse facility "
    "plant site supplier server room school team bin knapsack container veiculo caminhao furgao "
    "motorista transportadora maquina funcionario trabalhador colaborador tecnico professor "
    "professora docente orientador revisor avaliador enfermeiro medico deposito armazem fabrica "
    "fornecedor servidor sala escola equipe mochila"
)
# Students are given to projects, but projects to teams.
EITHER_NOUNS = _words("project topic person people workshop projeto tema pessoa oficina")
NAME = _words("name nome id code codigo cod ref matricula")
PLACES = _words("place seat slot spot count qty quantity assignment vaga lugar quantidade qtd qtde")

COST = _words("cost custo")
PROFIT = _words("profit lucro")
LOW_IS_GOOD = COST | _words("price fee freight expense rank ranking preco frete despesa gasto")
HIGH_IS_GOOD = PROFIT | _words(
    "revenue value benefit score rating utility satisfaction affinity margin gain reward point "
    "suitability receita beneficio pontuacao ponto utilidade satisfacao afinidade margem ganho"
)
EITHER_IS_GOOD = _words("preference priority preferencia prioridade valor")

WEIGHT = _words("weight resource peso recurso")
AMOUNT = WEIGHT | _words(
    "wt procura ch load workload demand size usage consumption "
    "effort requirement req carga demanda tamanho "
    "consumo esforco"
)
QUANTITIES = {
    "time": _words("time duration ch tempo duracao horaria jornada"),
    "mass": _words("mass payload massa"),
    "volume": _words("volume vol cubage cubagem"),
    "length": _words("distance mileage distancia quilometragem"),
}
CAPACITY = _words("capacity capacidade")
MAXIMUM = _words("max maximum maximo maxima most")
MOST = (
    CAPACITY
    | MAXIMUM
    | _words(
        "avail disponib disp contract contracted contratada contratado "
        "cap limit available availability supply payload upper limite disponivel disponiveis "
        "disponibilidade oferta lotacao teto"
    )
)
ROOM = _words("place seat spot vaga lugar")
LEAST = _words("min minimum least lower minimo minima piso")
IF_USED = _words(
    "used open opened run running usado usada aberto aberta utilizado rodar abrir sair"
)
IF = _words("if when se quando caso")
CONDITION = IF | _words("to para p")
FIXED = _words(
    "fixed opening setup hire rental rent fixo fixa abertura aluguel ativacao diaria mobilizacao"
)
PENALTY = _words(
    "penalty outsourcing unassigned unserved penalidade penalizacao multa terceirizacao"
)
NEEDED = _words("need needed required necessario necessaria precisa exigido requerido")
NEEDS = NEEDED | _words("copy headcount replica review parecer")
TOGETHER = _words("together same bundle junto junta mesmo mesma")
APART = _words(
    "apart clash conflict incompatible separate overlap separado separada conflito choque "
    "incompativel incompativeis"
)
WITH = _words("with com")
GOES = _words("must go goe travel ride ship deve ir vai viaja")
NOT = _words("not cannot never nao nunca")
TIMETABLE = _words("slot timeslot period horario periodo")
CHOICE = _words(
    "choice option pick first second third fourth fifth st nd rd th escolha opcao primeira segunda "
    "terceira quarta quinta"
)
TOTAL = _words("total subtotal sum average mean avg soma somatorio media totais")
DERIVED = _words(
    "used assigned remaining slack left spare utilisation utilization solution decision plan "
    "usado usada utilizado utilizada restante sobra folga alocado atribuido solucao plano"
)
REMARKS = _words(
    "note comment remark description readme instruction legend timestamp email mail nota "
    "comentario obs observacao descricao instrucao legenda carimbo"
)
CONTACT = _words("timestamp email mail carimbo")
"""Remarks that cannot bear on a plan."""
FORBIDDEN = NOT | _words(
    "no none na cant forbidden impossible unavailable unqualified unable barred banned blocked "
    "excluded ineligible infeasible sem proibido proibida impossivel indisponivel inapto vetado "
    "bloqueado impedido inviavel"
)
HEDGES = _words("rather prefer preferably ideally keen preference prefiro preferencia gosto")
PER = _words("per por")
RATE = _words("rate taxa")
PAY = _words("rate wage pay salary charge taxa tarifa salario remuneracao")
"""Money only where the heading says what it is per."""
RATE_OF = {"hourly": "h", "horario": "h", "horaria": "h", "mileage": "mi", "daily": "days"}
UNIT = _words("unit unidade unitario unitaria un")
QUANTITY = _words("qty quantity count unit quantidade qtd qtde unidade")
SCALES = _words("000 thousand million mil milhar milhao")
PERIODS = {
    "day": _words("day daily dia diaria diario"),
    "week": _words("week weekly semana semanal semanais"),
    "month": _words("month monthly mes mensal mensais"),
}
BEST = _words("best better love favourite favorite top melhor adoro prefiro preferido otimo")
HIGHER = _words("higher high highest more larger maior alto alta mais")
LOWER = _words("lower low lowest less smaller menor baixo baixa menos")
GRADE = _words("grade mark nota avaliacao")
FILLER = PER | _words(
    "of the a an in for each at by on no n number num keep kept with and group table matrix "
    "list data processing travel needed required teaching work working week weekly "
    "de do da dos das em o e numero com manter grupo tabela matriz lista dados "
    "semana semanal semanais"
)
