<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
  <context>
    <name>ImmunoGAP</name>
    <message>
      <source> ({failed} of {runs} found no plan)</source>
      <translation> ({failed} de {runs} sem plano)</translation>
    </message>
    <message>
      <source>&amp;About ImmunoGAP</source>
      <translation>&amp;Sobre o ImmunoGAP</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>&amp;Adicionar</translation>
    </message>
    <message>
      <source>&amp;Agents</source>
      <translation>&amp;Agentes</translation>
    </message>
    <message>
      <source>&amp;Agents for every task</source>
      <translation>A&amp;gentes por tarefa</translation>
    </message>
    <message>
      <source>&amp;All kept work…</source>
      <translation>&amp;Todo o trabalho guardado…</translation>
    </message>
    <message>
      <source>&amp;Brazilian Excel: semicolons and decimal commas</source>
      <translation>Excel &amp;brasileiro: ponto e vírgula e vírgula decimal</translation>
    </message>
    <message>
      <source>&amp;Capacity of every agent</source>
      <translation>&amp;Capacidade de cada agente</translation>
    </message>
    <message>
      <source>&amp;Change how it was read…</source>
      <translation>M&amp;udar como foi lido…</translation>
    </message>
    <message>
      <source>&amp;Check with exact solver…</source>
      <translation>&amp;Verificar com método exato…</translation>
    </message>
    <message>
      <source>&amp;Configurations</source>
      <translation>&amp;Configurações</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>&amp;Escuro</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>E&amp;ditar</translation>
    </message>
    <message>
      <source>&amp;Export solutions…</source>
      <translation>&amp;Exportar soluções…</translation>
    </message>
    <message>
      <source>&amp;Faster</source>
      <translation>Ma&amp;is rápido</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <source>&amp;Forbidden value</source>
      <translation>&amp;Valor proibido</translation>
    </message>
    <message>
      <source>&amp;Forget earlier runs</source>
      <translation>Es&amp;quecer execuções anteriores</translation>
    </message>
    <message>
      <source>&amp;Get the OR-Library problems</source>
      <translation>&amp;Baixar problemas da OR-Library</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <source>&amp;Import a spreadsheet…</source>
      <translation>Importar uma planilha…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Idioma (Language)</translation>
    </message>
    <message>
      <source>&amp;Larger</source>
      <translation>&amp;Maior</translation>
    </message>
    <message>
      <source>&amp;Least for every agent</source>
      <translation>&amp;Mínimo de cada agente</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;Claro</translation>
    </message>
    <message>
      <source>&amp;Like</source>
      <translation>&amp;Semelhante a</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Manual</translation>
    </message>
    <message>
      <source>&amp;Name</source>
      <translation>&amp;Nome</translation>
    </message>
    <message>
      <source>&amp;New method…</source>
      <translation>&amp;Novo método…</translation>
    </message>
    <message>
      <source>&amp;New problem…</source>
      <translation>&amp;Novo problema…</translation>
    </message>
    <message>
      <source>&amp;Open</source>
      <translation>&amp;Abrir</translation>
    </message>
    <message>
      <source>&amp;Open method…</source>
      <translation>A&amp;brir método…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <translation>&amp;Pausar</translation>
    </message>
    <message>
      <source>&amp;Penalty for a task left out</source>
      <translation>&amp;Penalidade por tarefa de fora</translation>
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation>&amp;Plano</translation>
    </message>
    <message>
      <source>&amp;Problems</source>
      <translation>&amp;Problemas</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Sai&amp;r</translation>
    </message>
    <message>
      <source>&amp;Remember for files like this</source>
      <translation>&amp;Lembrar para arquivos como este</translation>
    </message>
    <message>
      <source>&amp;Rename the selected…</source>
      <translation>&amp;Renomear a seleção…</translation>
    </message>
    <message>
      <source>&amp;Replay</source>
      <translation>&amp;Rever</translation>
    </message>
    <message>
      <source>&amp;Rules</source>
      <translation>Re&amp;gras</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <translation>&amp;Executar</translation>
    </message>
    <message>
      <source>&amp;Runs of each</source>
      <translation>&amp;Rodadas de cada</translation>
    </message>
    <message>
      <source>&amp;Save as…</source>
      <translation>&amp;Salvar como…</translation>
    </message>
    <message>
      <source>&amp;Save run…</source>
      <translation>&amp;Salvar execução…</translation>
    </message>
    <message>
      <source>&amp;Seed</source>
      <translation>&amp;Semente</translation>
    </message>
    <message>
      <source>&amp;Sense</source>
      <translation>&amp;Sentido</translation>
    </message>
    <message>
      <source>&amp;Smaller</source>
      <translation>M&amp;enor</translation>
    </message>
    <message>
      <source>&amp;Solutions</source>
      <translation>&amp;Soluções</translation>
    </message>
    <message>
      <source>&amp;Start from</source>
      <translation>&amp;Partir de</translation>
    </message>
    <message>
      <source>&amp;Stop</source>
      <translation>P&amp;arar</translation>
    </message>
    <message>
      <source>&amp;Tasks</source>
      <translation>&amp;Tarefas</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <source>&amp;Type</source>
      <translation>&amp;Tipo</translation>
    </message>
    <message>
      <source>&amp;Use this problem</source>
      <translation>&amp;Usar este problema</translation>
    </message>
    <message>
      <source>&amp;Usual size</source>
      <translation>Tamanho &amp;normal</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <source>(fixed cost)</source>
      <translation>(custo fixo)</translation>
    </message>
    <message>
      <source>(new task)</source>
      <translation>(tarefa nova)</translation>
    </message>
    <message>
      <source>(task is gone)</source>
      <translation>(tarefa removida)</translation>
    </message>
    <message>
      <source>({change} after {step})</source>
      <translation>({change} após {step})</translation>
    </message>
    <message>
      <source>A Dask scheduler, such as tcp://host:8786.</source>
      <translation>Um escalonador do Dask, como tcp://host:8786.</translation>
    </message>
    <message>
      <source>A TOML design, to run it…</source>
      <translation>Uma definição em TOML, para executá-la…</translation>
    </message>
    <message>
      <source>A blank problem or a copy of an example opens in the editor.</source>
      <translation>Um problema em branco ou a cópia de um exemplo abre no editor.</translation>
    </message>
    <message>
      <source>A capacity changes</source>
      <translation>Uma capacidade muda</translation>
    </message>
    <message>
      <source>A cost, such as −1 or 9999, that means “not allowed”.</source>
      <translation>Um custo, como −1 ou 9999, que significa “não permitido”.</translation>
    </message>
    <message>
      <source>A fallback from the set was not searched for, and a much better one may exist. The Contingency tab and whatif --complete search for each.</source>
      <translation>Uma alternativa do conjunto não veio de uma busca própria, e pode existir outra muito melhor. A aba Contingência e whatif --complete buscam cada uma.</translation>
    </message>
    <message>
      <source>A file of runs…</source>
      <translation>Um arquivo de rodadas…</translation>
    </message>
    <message>
      <source>A folder with runs…</source>
      <translation>Uma pasta com rodadas…</translation>
    </message>
    <message>
      <source>A grey value is the default. Type several values, such as “5 10 20”, “50% 70%”, “on off” or “random roulette”, and every combination is run.</source>
      <translation>Um valor em cinza é o padrão. Digite vários valores, como “5 10 20”, “50% 70%”, “sim não” ou “aleatório roleta”, e todas as combinações são executadas.</translation>
    </message>
    <message>
      <source>A hill climber</source>
      <translation>Uma subida de encosta</translation>
    </message>
    <message>
      <source>A limit that, unlike time, gives the same result on any number of threads.</source>
      <translation>Um limite que, ao contrário do tempo, dá o mesmo resultado com qualquer número de threads.</translation>
    </message>
    <message>
      <source>A limit's least changes</source>
      <translation>O mínimo de um limite muda</translation>
    </message>
    <message>
      <source>A limit's most changes</source>
      <translation>O máximo de um limite muda</translation>
    </message>
    <message>
      <source>A mapping is for a spreadsheet or a CSV file, and this is neither.</source>
      <translation>Um mapeamento serve para uma planilha ou um arquivo CSV, e este não é nenhum dos dois.</translation>
    </message>
    <message>
      <source>A method has no input to read. Give search a keyword argument instead.</source>
      <translation>Um método não tem entrada para ler. Em vez disso, dê a search um argumento nomeado.</translation>
    </message>
    <message>
      <source>A method is one Python file. Edit it in any text editor, save it and press Run.</source>
      <translation>Um método é um arquivo Python. Edite-o em um editor de texto, salve e clique em Executar.</translation>
    </message>
    <message>
      <source>A method needs a function search(problem, rng) that yields its plans.</source>
      <translation>Um método precisa de uma função search(problem, rng) que entregue seus planos com yield.</translation>
    </message>
    <message>
      <source>A number that was typed in: {cause}</source>
      <translation>Um número digitado: {cause}</translation>
    </message>
    <message>
      <source>A pair is forbidden</source>
      <translation>Um par é proibido</translation>
    </message>
    <message>
      <source>A pair is pinned</source>
      <translation>Um par é fixado</translation>
    </message>
    <message>
      <source>A pair of the plan lost, an agent's capacity cut, or an agent out.</source>
      <translation>A perda de um par do plano, um corte de capacidade ou a saída de um agente.</translation>
    </message>
    <message>
      <source>A plan does exist: use the enhanced method, with enough time.</source>
      <translation>Existe um plano: use o método aprimorado, com tempo suficiente.</translation>
    </message>
    <message>
      <source>A plan exists, but it needs more moves than the {most} allowed.</source>
      <translation>Existe um plano, mas ele exige mais trocas do que o limite de {most}.</translation>
    </message>
    <message>
      <source>A plan exists, but none was found within the moves allowed ({most}).</source>
      <translation>Existe um plano, mas nenhum foi encontrado dentro do limite de trocas ({most}).</translation>
    </message>
    <message>
      <source>A plan exists, but replanning did not reach it. Allow more time.</source>
      <translation>Existe um plano, mas o replanejamento não chegou a ele. Dê mais tempo.</translation>
    </message>
    <message>
      <source>A plan has the agent {value}. Agents are whole numbers from 0 to {last}, and -1 leaves a task out.</source>
      <translation>Um plano tem o agente {value}. Os agentes são números inteiros de 0 a {last}, e -1 deixa uma tarefa de fora.</translation>
    </message>
    <message>
      <source>A plan must be {tasks} whole numbers from -1 to {last}; these are {kind} with the shape {shape}.</source>
      <translation>Um plano deve ter {tasks} inteiros de -1 a {last}; estes são {kind} com a forma {shape}.</translation>
    </message>
    <message>
      <source>A problem needs at least one agent and one task.</source>
      <translation>Um problema precisa de ao menos um agente e uma tarefa.</translation>
    </message>
    <message>
      <source>A problem that is listed more than once is compared only once.</source>
      <translation>Um problema listado mais de uma vez entra na comparação uma só vez.</translation>
    </message>
    <message>
      <source>A question first</source>
      <translation>Antes, uma pergunta</translation>
    </message>
    <message>
      <source>A rate is multiplied by the weights in its unit.</source>
      <translation>Uma taxa é multiplicada pelos pesos na unidade dela.</translation>
    </message>
    <message>
      <source>A run cannot be played without its experiment's design.</source>
      <translation>Não é possível reproduzir uma rodada sem a definição do seu experimento.</translation>
    </message>
    <message>
      <source>A scheduler needs Dask. Install ImmunoGAP with its extra: pip install ".[cluster]"</source>
      <translation>Um escalonador exige o Dask. Instale o ImmunoGAP com o extra: pip install ".[cluster]"</translation>
    </message>
    <message>
      <source>A solution, with a column for each task</source>
      <translation>Uma solução, com uma coluna por tarefa</translation>
    </message>
    <message>
      <source>A task is added</source>
      <translation>Uma tarefa é acrescentada</translation>
    </message>
    <message>
      <source>A task is cancelled</source>
      <translation>Uma tarefa é cancelada</translation>
    </message>
    <message>
      <source>A task may not go back to an agent for between this many moves and twice as many. With too few, the search goes round in circles.</source>
      <translation>Uma tarefa não pode voltar a um agente por um prazo entre este número de movimentos e o dobro dele. Com um prazo curto demais, a busca anda em círculos.</translation>
    </message>
    <message>
      <source>A task needs a whole number of agents, 1 or more.</source>
      <translation>Uma tarefa precisa de um número inteiro de agentes, 1 ou mais.</translation>
    </message>
    <message>
      <source>A task with no agent beside it went to the one named before.</source>
      <translation>Cada tarefa sem agente ao lado ficou com o agente citado antes.</translation>
    </message>
    <message>
      <source>A weight for each task</source>
      <translation>Um peso por tarefa</translation>
    </message>
    <message>
      <source>A weight for each task on each agent</source>
      <translation>Um peso por tarefa em cada agente</translation>
    </message>
    <message>
      <source>A worker process could not be started ({cause}).</source>
      <translation>Não foi possível iniciar um processo de trabalho ({cause}).</translation>
    </message>
    <message>
      <source>A worker process died ({cause}). The finished runs are saved.</source>
      <translation>Um processo de trabalho terminou de repente ({cause}). As rodadas concluídas estão salvas.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <source>Add &amp;folder…</source>
      <translation>Adicionar &amp;pasta…</translation>
    </message>
    <message>
      <source>Add a change, to see which plans still hold.</source>
      <translation>Adicione uma alteração para ver quais planos continuam válidos.</translation>
    </message>
    <message>
      <source>Add a folder of problems</source>
      <translation>Adicionar uma pasta de problemas</translation>
    </message>
    <message>
      <source>Add a limit…</source>
      <translation>Adicionar um limite…</translation>
    </message>
    <message>
      <source>Add a method</source>
      <translation>Adicionar um método</translation>
    </message>
    <message>
      <source>Add capacities</source>
      <translation>Adicionar capacidades</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>Adicionar arquivos…</translation>
    </message>
    <message>
      <source>Add fixed costs</source>
      <translation>Adicionar custos fixos</translation>
    </message>
    <message>
      <source>Add from the library</source>
      <translation>Adicionar da biblioteca</translation>
    </message>
    <message>
      <source>Add the open problem</source>
      <translation>Adicionar o problema aberto</translation>
    </message>
    <message>
      <source>Adding {total} of capacity would do: {agents}.</source>
      <translation>Bastaria acrescentar {total} de capacidade: {agents}.</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Adicionar…</translation>
    </message>
    <message>
      <source>Adopt</source>
      <translation>Adotar</translation>
    </message>
    <message>
      <source>Adopt as it is</source>
      <translation>Adotar como está</translation>
    </message>
    <message>
      <source>Adopt it</source>
      <translation>Adotar</translation>
    </message>
    <message>
      <source>Advance one generation</source>
      <translation>Avançar uma geração</translation>
    </message>
    <message>
      <source>Affinity</source>
      <translation>Afinidade</translation>
    </message>
    <message>
      <source>After every antibody's turn, diversity is {diversity}. That is below l = {threshold}, so {count} repeats are suppressed.</source>
      <translation>Após a vez de todos os anticorpos, a diversidade é {diversity}. Está abaixo de l = {threshold}, então há supressão de {count} repetidos.</translation>
    </message>
    <message>
      <source>After every antibody's turn, diversity is {diversity}. That is not below l = {threshold}, so nothing is suppressed.</source>
      <translation>Após a vez de todos os anticorpos, a diversidade é {diversity}. Não está abaixo de l = {threshold}, então não há supressão.</translation>
    </message>
    <message>
      <source>Agent</source>
      <translation>Agente</translation>
    </message>
    <message>
      <source>Agent and tasks</source>
      <translation>Agente e tarefas</translation>
    </message>
    <message>
      <source>Agent names</source>
      <translation>Nomes dos agentes</translation>
    </message>
    <message>
      <source>Agent {agent} has at most {new} of “{limit}”</source>
      <translation>Agente {agent} tem no máximo {new} de “{limit}”</translation>
    </message>
    <message>
      <source>Agent {agent} has capacity {new}, not {old}</source>
      <translation>Agente {agent} tem capacidade {new}, não {old}</translation>
    </message>
    <message>
      <source>Agent {agent} has no capacity.</source>
      <translation>O agente {agent} não tem capacidade.</translation>
    </message>
    <message>
      <source>Agent {agent} has no fixed cost. Enter 0 for none.</source>
      <translation>Falta o custo fixo do agente {agent}. Se não houver, digite 0.</translation>
    </message>
    <message>
      <source>Agent {agent} is new</source>
      <translation>O agente {agent} é novo</translation>
    </message>
    <message>
      <source>Agent {agent} is out</source>
      <translation>Agente {agent} está fora</translation>
    </message>
    <message>
      <source>Agent {agent} must have at least {least}, but its tasks add up to only {reach}.</source>
      <translation>O agente {agent} deve ter no mínimo {least}, mas suas tarefas somam só {reach}.</translation>
    </message>
    <message>
      <source>Agent {agent} must have at least {new} of “{limit}”</source>
      <translation>Agente {agent} deve ter no mínimo {new} de “{limit}”</translation>
    </message>
    <message>
      <source>Agent {name}</source>
      <translation>Agente {name}</translation>
    </message>
    <message>
      <source>Agent {name}, capacity {capacity}</source>
      <translation>Agente {name}, capacidade {capacity}</translation>
    </message>
    <message>
      <source>Agent “{name}” ({place}) is in no pair, so it can take no task.</source>
      <translation>O agente “{name}” ({place}) não está em nenhum par, portanto não pode receber tarefas.</translation>
    </message>
    <message>
      <source>Agents</source>
      <translation>Agentes</translation>
    </message>
    <message>
      <source>Agents needed</source>
      <translation>Agentes necessários</translation>
    </message>
    <message>
      <source>Agents that are gone: {names}.</source>
      <translation>Agentes que saíram: {names}.</translation>
    </message>
    <message>
      <source>Agents that were out and are back: {names}.</source>
      <translation>Agentes que estavam fora e voltaram: {names}.</translation>
    </message>
    <message>
      <source>Agents used</source>
      <translation>Agentes usados</translation>
    </message>
    <message>
      <source>Agents: {names}</source>
      <translation>Agentes: {names}</translation>
    </message>
    <message>
      <source>Ahead</source>
      <translation>À frente</translation>
    </message>
    <message>
      <source>All ({count})</source>
      <translation>Todas ({count})</translation>
    </message>
    <message>
      <source>All of these</source>
      <translation>Todos estes</translation>
    </message>
    <message>
      <source>All plans</source>
      <translation>Todos os planos</translation>
    </message>
    <message>
      <source>All that {method} yielded was infeasible.</source>
      <translation>Tudo o que {method} produziu era inviável.</translation>
    </message>
    <message>
      <source>All the costs must be per the same unit.</source>
      <translation>Todos os custos devem ser pela mesma unidade.</translation>
    </message>
    <message>
      <source>All the numbers are in comments, which start with #, % or //.</source>
      <translation>Todos os números estão em comentários, que começam com #, % ou //.</translation>
    </message>
    <message>
      <source>Allowing {moves} would do.</source>
      <translation>Bastaria permitir {moves}.</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>Alternativas</translation>
    </message>
    <message>
      <source>Amount of “{limit}”</source>
      <translation>Quantidade de “{limit}”</translation>
    </message>
    <message>
      <source>Amounts in {one} ({first}) and in {other} ({second}) were added up as written. If the currencies do differ, convert them in the sheet.</source>
      <translation>Valores em {one} ({first}) e em {other} ({second}) foram somados como estão escritos. Se as moedas forem mesmo diferentes, converta-as na planilha.</translation>
    </message>
    <message>
      <source>An agent is added</source>
      <translation>Um agente é acrescentado</translation>
    </message>
    <message>
      <source>An agent is out</source>
      <translation>Um agente sai</translation>
    </message>
    <message>
      <source>An agent with no task is excused from the least</source>
      <translation>Um agente sem tarefas fica dispensado do mínimo</translation>
    </message>
    <message>
      <source>An agent's capacity is this factor × its total weight / m. The literature uses 0.8. Lower is tighter, and too low leaves no solution.</source>
      <translation>A capacidade de um agente é este fator × seu peso total / m. A literatura usa 0,8. Quanto menor, mais apertado; baixo demais, não há solução.</translation>
    </message>
    <message>
      <source>An assignment, with its cost and weight</source>
      <translation>Uma atribuição, com seu custo e peso</translation>
    </message>
    <message>
      <source>An experiment needs a problem and a configuration.</source>
      <translation>Um experimento precisa de um problema e de uma configuração.</translation>
    </message>
    <message>
      <source>And {count} more, marked in the list.</source>
      <translation>E mais {count}, com marca na lista.</translation>
    </message>
    <message>
      <source>And {count} more, which are listed once it is open.</source>
      <translation>E mais {count}, listadas depois de abrir.</translation>
    </message>
    <message>
      <source>Annealing</source>
      <translation>Recozimento</translation>
    </message>
    <message>
      <source>Ant colony</source>
      <translation>Colônia de formigas</translation>
    </message>
    <message>
      <source>Antibody</source>
      <translation>Anticorpo</translation>
    </message>
    <message>
      <source>Antibody {number}</source>
      <translation>Anticorpo {number}</translation>
    </message>
    <message>
      <source>Antibody {number} (best)</source>
      <translation>Anticorpo {number} (melhor)</translation>
    </message>
    <message>
      <source>Antibody {number} gives task {task} to {agent}</source>
      <translation>O anticorpo {number} atribui a tarefa {task} a {agent}</translation>
    </message>
    <message>
      <source>Ants</source>
      <translation>Formigas</translation>
    </message>
    <message>
      <source>Any two plans differ in at least this share of the tasks, and in at least two. More gives plans that are really different, but dearer. At 0%, the set is simply the best plans.</source>
      <translation>Dois planos quaisquer diferem ao menos nesta fração das tarefas, e em ao menos duas. Um valor maior dá planos realmente diferentes, porém mais caros. Com 0%, o conjunto traz simplesmente os melhores planos.</translation>
    </message>
    <message>
      <source>Apart</source>
      <translation>Separadas</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply {count} moves</source>
      <translation>Aplicar {count} trocas</translation>
    </message>
    <message>
      <source>As I have marked it</source>
      <translation>Como eu marquei</translation>
    </message>
    <message>
      <source>As in the paper: profit 15–25, weight 5–25</source>
      <translation>Como no artigo: lucro 15–25, peso 5–25</translation>
    </message>
    <message>
      <source>As it stands under the scenario.</source>
      <translation>Como fica no cenário.</translation>
    </message>
    <message>
      <source>As the &amp;system</source>
      <translation>Como o &amp;sistema</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <source>Begin</source>
      <translation>Começar</translation>
    </message>
    <message>
      <source>Behind</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <source>Best</source>
      <translation>Melhor</translation>
    </message>
    <message>
      <source>Best first. The least infeasible antibodies follow, and are not solutions.</source>
      <translation>Da melhor à pior. Depois vêm os anticorpos menos infactíveis, que não são soluções.</translation>
    </message>
    <message>
      <source>Best found</source>
      <translation>Melhor encontrado</translation>
    </message>
    <message>
      <source>Best partial plan ({value})</source>
      <translation>Melhor plano parcial ({value})</translation>
    </message>
    <message>
      <source>Best plan proved optimal</source>
      <translation>Melhor plano com ótimo provado</translation>
    </message>
    <message>
      <source>Best total</source>
      <translation>Melhor total</translation>
    </message>
    <message>
      <source>Best {value}</source>
      <translation>Melhor {value}</translation>
    </message>
    <message>
      <source>Better than</source>
      <translation>Melhor que</translation>
    </message>
    <message>
      <source>Blackboard</source>
      <translation>Lousa</translation>
    </message>
    <message>
      <source>Blank, from a template or random</source>
      <translation>Em branco, de um modelo ou aleatório</translation>
    </message>
    <message>
      <source>Blank, to type or paste into</source>
      <translation>Em branco, para digitar ou colar</translation>
    </message>
    <message>
      <source>Both the tasks and the agents have “{name}”.</source>
      <translation>Tanto as tarefas quanto os agentes têm “{name}”.</translation>
    </message>
    <message>
      <source>Box plots</source>
      <translation>Boxplots</translation>
    </message>
    <message>
      <source>Bread</source>
      <translation>Pão</translation>
    </message>
    <message>
      <source>Bring bac&amp;k the last run</source>
      <translation>Recuperar a última execuçã&amp;o</translation>
    </message>
    <message>
      <source>Broken rule</source>
      <translation>Regra violada</translation>
    </message>
    <message>
      <source>CSV for &amp;Brazilian Excel</source>
      <translation>CSV para o E&amp;xcel brasileiro</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Tabela CSV</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Candidatas</translation>
    </message>
    <message>
      <source>Cannot be told from</source>
      <translation>Não se distingue de</translation>
    </message>
    <message>
      <source>Capacities</source>
      <translation>Capacidades</translation>
    </message>
    <message>
      <source>Capacities: {values}</source>
      <translation>Capacidades: {values}</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>Capacidade</translation>
    </message>
    <message>
      <source>Capacity (most)</source>
      <translation>Capacidade (máximo)</translation>
    </message>
    <message>
      <source>Capacity cut</source>
      <translation>Corte de capacidade</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Alterar</translation>
    </message>
    <message>
      <source>Change in profit</source>
      <translation>Variação do lucro</translation>
    </message>
    <message>
      <source>Change the problem in this way, and search. This can be undone.</source>
      <translation>Altera o problema desse modo e faz a busca. É possível desfazer.</translation>
    </message>
    <message>
      <source>Change the tables and names</source>
      <translation>Alterar as tabelas e os nomes</translation>
    </message>
    <message>
      <source>Change this limit…</source>
      <translation>Alterar este limite…</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <source>Changes since the last adopted plan</source>
      <translation>Mudanças desde o último plano adotado</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Alterar…</translation>
    </message>
    <message>
      <source>Changing the limits would do: {changes}.</source>
      <translation>Bastaria mudar os limites: {changes}.</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Verificar</translation>
    </message>
    <message>
      <source>Check with exact solver</source>
      <translation>Verificar com método exato</translation>
    </message>
    <message>
      <source>Choices</source>
      <translation>Escolhas</translation>
    </message>
    <message>
      <source>Choose the vans to pay for, within their kilograms and cubic metres.</source>
      <translation>Escolha por quais vans pagar, dentro de seus quilos e metros cúbicos.</translation>
    </message>
    <message>
      <source>Chosen plan</source>
      <translation>Plano escolhido</translation>
    </message>
    <message>
      <source>Classes to rooms</source>
      <translation>Turmas em salas</translation>
    </message>
    <message>
      <source>Classes to teachers</source>
      <translation>Turmas para professores</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Limpar</translation>
    </message>
    <message>
      <source>Clear the run</source>
      <translation>Limpar a execução</translation>
    </message>
    <message>
      <source>Click a point of the plot to see that plan.</source>
      <translation>Clique em um ponto do gráfico para ver o plano.</translation>
    </message>
    <message>
      <source>Click a point, or use the arrow keys, to see that plan.</source>
      <translation>Clique em um ponto, ou use as setas, para ver esse plano.</translation>
    </message>
    <message>
      <source>Click a row to see its moves. A chain is the best found in a short search.</source>
      <translation>Clique numa linha para ver as trocas. A cadeia é a melhor de uma busca curta.</translation>
    </message>
    <message>
      <source>Click a task, to see what giving it to another agent takes.</source>
      <translation>Clique numa tarefa para ver o que é preciso para passá-la a outro agente.</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Eixo</translation>
    </message>
    <message>
      <source>Clone {number}</source>
      <translation>Clone {number}</translation>
    </message>
    <message>
      <source>Clones</source>
      <translation>Clones</translation>
    </message>
    <message>
      <source>Clones z</source>
      <translation>Clones z</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Colunas</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <translation>Vírgula: 1.234,5</translation>
    </message>
    <message>
      <source>Compare the methods</source>
      <translation>Comparar os métodos</translation>
    </message>
    <message>
      <source>Compiling the solver. This is done once, and can take a minute or two…</source>
      <translation>Compilando o algoritmo. Isso é feito uma só vez e pode levar um ou dois minutos…</translation>
    </message>
    <message>
      <source>Configuration</source>
      <translation>Configuração</translation>
    </message>
    <message>
      <source>Contacting the OR-Library…</source>
      <translation>Contatando a OR-Library…</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Sumário</translation>
    </message>
    <message>
      <source>Contingency</source>
      <translation>Contingência</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <source>Continue…</source>
      <translation>Continuar…</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Convergência</translation>
    </message>
    <message>
      <source>Cooling</source>
      <translation>Resfriamento</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copy details and close</source>
      <translation>Copiar detalhes e fechar</translation>
    </message>
    <message>
      <source>Copy of {name}</source>
      <translation>Cópia de {name}</translation>
    </message>
    <message>
      <source>Corn</source>
      <translation>Milho</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Custos</translation>
    </message>
    <message>
      <source>Costs or profits</source>
      <translation>Custos ou lucros</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Criar</translation>
    </message>
    <message>
      <source>Creation</source>
      <translation>Criação</translation>
    </message>
    <message>
      <source>Ctrl-click two rows of the table to compare them.</source>
      <translation>Ctrl+clique em duas linhas para compará-las.</translation>
    </message>
    <message>
      <source>Dearest disruption with a fallback</source>
      <translation>Imprevisto mais caro com alternativa</translation>
    </message>
    <message>
      <source>Dearest disruption, by the fallbacks found</source>
      <translation>Imprevisto mais caro, pelas alternativas encontradas</translation>
    </message>
    <message>
      <source>Dearest disruption, by the set's fallbacks alone</source>
      <translation>Imprevisto mais caro, só pelas alternativas do conjunto</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Deliveries to vans</source>
      <translation>Entregas em vans</translation>
    </message>
    <message>
      <source>Design an experiment</source>
      <translation>Montar um experimento</translation>
    </message>
    <message>
      <source>Design an experiment, or reproduce the paper's in one click.</source>
      <translation>Monte um experimento, ou reproduza o do artigo com um clique.</translation>
    </message>
    <message>
      <source>Design…</source>
      <translation>Montar…</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Dispensar</translation>
    </message>
    <message>
      <source>Disruption</source>
      <translation>Imprevisto</translation>
    </message>
    <message>
      <source>Disruptions</source>
      <translation>Imprevistos</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distância</translation>
    </message>
    <message>
      <source>Distance %</source>
      <translation>Distância %</translation>
    </message>
    <message>
      <source>Diversity</source>
      <translation>Diversidade</translation>
    </message>
    <message>
      <source>Diversity threshold l</source>
      <translation>Limiar l</translation>
    </message>
    <message>
      <source>Double-click a run to open it in the main view.</source>
      <translation>Dê um clique duplo em uma rodada para abri-la na aba principal.</translation>
    </message>
    <message>
      <source>Download them now?</source>
      <translation>Baixá-los agora?</translation>
    </message>
    <message>
      <source>Drag a task to another agent.</source>
      <translation>Arraste uma tarefa para outro agente.</translation>
    </message>
    <message>
      <source>Draw another seed</source>
      <translation>Sortear outra semente</translation>
    </message>
    <message>
      <source>Drop all changes made here</source>
      <translation>Descartar todas as mudanças feitas aqui</translation>
    </message>
    <message>
      <source>E&amp;dit problem…</source>
      <translation>E&amp;ditar problema…</translation>
    </message>
    <message>
      <source>Each &amp;row is</source>
      <translation>Cada &amp;linha é</translation>
    </message>
    <message>
      <source>Each agent by itself, with the locks kept. “About” is not proved.</source>
      <translation>Um agente de cada vez, mantidas as travas. “Cerca de” não está provado.</translation>
    </message>
    <message>
      <source>Each agent's load must be from its least to its most, unless it has no task.</source>
      <translation>A carga de cada agente deve ficar entre seu mínimo e seu máximo, a menos que ele não tenha tarefas.</translation>
    </message>
    <message>
      <source>Each agent's load must be from its least to its most.</source>
      <translation>A carga de cada agente deve ficar entre seu mínimo e seu máximo.</translation>
    </message>
    <message>
      <source>Each is per</source>
      <translation>Cada valor é por</translation>
    </message>
    <message>
      <source>Each limit needs a name.</source>
      <translation>Cada limite precisa de um nome.</translation>
    </message>
    <message>
      <source>Each task and each agent needs a name of its own.</source>
      <translation>Cada tarefa e cada agente precisa de um nome próprio.</translation>
    </message>
    <message>
      <source>Each task counts 1</source>
      <translation>Cada tarefa conta 1</translation>
    </message>
    <message>
      <source>Each task counts 1.</source>
      <translation>Cada tarefa conta 1.</translation>
    </message>
    <message>
      <source>Each task has one profit, so any task may be left out, at no penalty.</source>
      <translation>Cada tarefa tem um único lucro, portanto qualquer uma pode ficar de fora, sem penalidade.</translation>
    </message>
    <message>
      <source>Each teacher has least and most hours, and no two classes at the same time.</source>
      <translation>Cada professor tem um mínimo e um máximo de horas, e nunca duas turmas no mesmo horário.</translation>
    </message>
    <message>
      <source>Ear&amp;lier runs</source>
      <translation>Execuções anter&amp;iores</translation>
    </message>
    <message>
      <source>Earlier solution ({value})</source>
      <translation>Solução anterior ({value})</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Editar</translation>
    </message>
    <message>
      <source>Edit {name}</source>
      <translation>Editar {name}</translation>
    </message>
    <message>
      <source>Edit {name} in any text editor, save it and press Run.</source>
      <translation>Edite {name} em um editor de texto, salve e clique em Executar.</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Efeito</translation>
    </message>
    <message>
      <source>Empty means one.</source>
      <translation>Vazio significa um.</translation>
    </message>
    <message>
      <source>Empty means that no task may be left out.</source>
      <translation>Vazio significa que nenhuma tarefa pode ficar de fora.</translation>
    </message>
    <message>
      <source>End the run and keep its solutions</source>
      <translation>Encerrar a execução e manter as soluções</translation>
    </message>
    <message>
      <source>Ended by an error</source>
      <translation>Encerrado por um erro</translation>
    </message>
    <message>
      <source>Ends the run after this many generations, if the time limit has not.</source>
      <translation>Encerra a execução após este número de gerações, se o limite de tempo não o fizer antes.</translation>
    </message>
    <message>
      <source>Enhanced</source>
      <translation>Aprimorado</translation>
    </message>
    <message>
      <source>Enter the least and the most of agent {agent}, or clear the cell for none.</source>
      <translation>Digite o mínimo e o máximo do agente {agent} ou, se não houver, limpe a célula.</translation>
    </message>
    <message>
      <source>Evaporation</source>
      <translation>Evaporação</translation>
    </message>
    <message>
      <source>Even at their lightest the tasks need {demand} in all, and the capacities add up to only {supply}.</source>
      <translation>Mesmo com os menores pesos, as tarefas exigem {demand} no total, e as capacidades somam só {supply}.</translation>
    </message>
    <message>
      <source>Even out</source>
      <translation>Equilibrar</translation>
    </message>
    <message>
      <source>Every number in {place} is 0. If they are formulas, they may never have been calculated.</source>
      <translation>Todos os números em {place} são 0. Se forem fórmulas, talvez nunca tenham sido calculadas.</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
      <source>Expected one JSON object with costs, weights and capacities.</source>
      <translation>Era esperado um objeto JSON com costs, weights e capacities.</translation>
    </message>
    <message>
      <source>Expected the names of three numeric arrays: costs, weights and capacities. The file has: {names}.</source>
      <translation>Eram esperados os nomes de três matrizes numéricas: custos, pesos e capacidades. O arquivo tem: {names}.</translation>
    </message>
    <message>
      <source>Experiments</source>
      <translation>Experimentos</translation>
    </message>
    <message>
      <source>Explore in What if</source>
      <translation>Explorar em “E se”</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export &amp;history…</source>
      <translation>Exportar &amp;histórico…</translation>
    </message>
    <message>
      <source>Export &amp;matrix D…</source>
      <translation>Exportar &amp;matriz D…</translation>
    </message>
    <message>
      <source>Export &amp;picture</source>
      <translation>Exportar &amp;figura</translation>
    </message>
    <message>
      <source>Export &amp;workbook…</source>
      <translation>Exportar re&amp;latório…</translation>
    </message>
    <message>
      <source>Export P&amp;DF…</source>
      <translation>Exportar PD&amp;F…</translation>
    </message>
    <message>
      <source>Export picture…</source>
      <translation>Exportar figura…</translation>
    </message>
    <message>
      <source>Export plan…</source>
      <translation>Exportar plano…</translation>
    </message>
    <message>
      <source>Export runs…</source>
      <translation>Exportar rodadas…</translation>
    </message>
    <message>
      <source>Export solutions</source>
      <translation>Exportar soluções</translation>
    </message>
    <message>
      <source>Export this view…</source>
      <translation>Exportar esta aba…</translation>
    </message>
    <message>
      <source>Export workbook…</source>
      <translation>Exportar relatório…</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Extra cost</source>
      <translation>Custo extra</translation>
    </message>
    <message>
      <source>Fallback</source>
      <translation>Alternativa</translation>
    </message>
    <message>
      <source>Feasible</source>
      <translation>Factível</translation>
    </message>
    <message>
      <source>Feasible share</source>
      <translation>Fração factível</translation>
    </message>
    <message>
      <source>Feasible {count} of {p}</source>
      <translation>Factíveis {count} de {p}</translation>
    </message>
    <message>
      <source>Fewest moves</source>
      <translation>Menos trocas</translation>
    </message>
    <message>
      <source>Fill in the paper's Table 1. For one of its 60 problems, also the repertoire size and generations of its Table 4.</source>
      <translation>Preenche a Tabela 1 do artigo. Para um de seus 60 problemas, também o tamanho do repertório e as gerações da Tabela 4.</translation>
    </message>
    <message>
      <source>Final gap (%)</source>
      <translation>Desvio final (%)</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Procurar</translation>
    </message>
    <message>
      <source>Find a better plan within a few moves</source>
      <translation>Procurar um plano melhor com poucas trocas</translation>
    </message>
    <message>
      <source>Find a task</source>
      <translation>Procurar uma tarefa</translation>
    </message>
    <message>
      <source>Find a task or an agent</source>
      <translation>Procurar tarefa ou agente</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Conclusão</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>Concluído</translation>
    </message>
    <message>
      <source>First select the cells on the sheet.</source>
      <translation>Selecione antes as células na planilha.</translation>
    </message>
    <message>
      <source>Fish</source>
      <translation>Peixe</translation>
    </message>
    <message>
      <source>Fixed cost</source>
      <translation>Custo fixo</translation>
    </message>
    <message>
      <source>Fixed costs</source>
      <translation>Custos fixos</translation>
    </message>
    <message>
      <source>Fixed costs counted in the total</source>
      <translation>Custos fixos incluídos no total</translation>
    </message>
    <message>
      <source>Fixes every random draw. The same problem, parameters and seed give the same run at any speed. Change it to see how much is luck.</source>
      <translation>Fixa todos os sorteios. O mesmo problema, parâmetros e semente dão a mesma execução em qualquer velocidade. Mude-a para ver quanto é sorte.</translation>
    </message>
    <message>
      <source>Follow the students' rankings. A project needs four students, or does not run.</source>
      <translation>Siga as preferências dos alunos. Um projeto precisa de quatro alunos, ou não acontece.</translation>
    </message>
    <message>
      <source>For planners</source>
      <translation>Para planejar</translation>
    </message>
    <message>
      <source>For research</source>
      <translation>Para pesquisar</translation>
    </message>
    <message>
      <source>For students</source>
      <translation>Para estudar</translation>
    </message>
    <message>
      <source>For the plan of What if</source>
      <translation>Para o plano de “E se”</translation>
    </message>
    <message>
      <source>Forbid pair</source>
      <translation>Proibir par</translation>
    </message>
    <message>
      <source>Forbidden value</source>
      <translation>Valor proibido</translation>
    </message>
    <message>
      <source>Forget it</source>
      <translation>Esquecê-lo</translation>
    </message>
    <message>
      <source>Found by</source>
      <translation>Encontrado por</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From the plan in use, at {value}.</source>
      <translation>A partir do plano em uso, com {value}.</translation>
    </message>
    <message>
      <source>From when the window was last closed</source>
      <translation>De quando a janela foi fechada pela última vez</translation>
    </message>
    <message>
      <source>Full</source>
      <translation>Ocupação</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Desvio</translation>
    </message>
    <message>
      <source>Gap %</source>
      <translation>Desvio %</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Geração</translation>
    </message>
    <message>
      <source>Generation {generation} comes out differently here, so the timeline cannot go back. The run may be from another version or another kind of processor. Its results are intact.</source>
      <translation>A geração {generation} sai diferente aqui, e por isso a linha do tempo não pode voltar. A execução pode ser de outra versão ou de outro tipo de processador. Os resultados dela estão intactos.</translation>
    </message>
    <message>
      <source>Generation {now}</source>
      <translation>Geração {now}</translation>
    </message>
    <message>
      <source>Generation {now} of {last}</source>
      <translation>Geração {now} de {last}</translation>
    </message>
    <message>
      <source>Generation {now} → {next}</source>
      <translation>Geração {now} → {next}</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>Gerações</translation>
    </message>
    <message>
      <source>Genetic</source>
      <translation>Genético</translation>
    </message>
    <message>
      <source>Give either runs or seeds, not both.</source>
      <translation>Informe runs ou seeds, não ambos.</translation>
    </message>
    <message>
      <source>Give it a name.</source>
      <translation>Informe um nome.</translation>
    </message>
    <message>
      <source>Give it in per cent, from {least} to {most}, such as 70 for 70%, not {value}.</source>
      <translation>Informe em porcentagem, de {least} a {most}, como 70 para 70%, e não {value}.</translation>
    </message>
    <message>
      <source>Give the chosen tasks to another agent (Enter)</source>
      <translation>Passar as tarefas escolhidas a outro agente (Enter)</translation>
    </message>
    <message>
      <source>Gives every method the same time on twelve problems of the paper's sizes, and compares their best plans and their sets. It takes a few minutes.</source>
      <translation>Dá a cada método o mesmo tempo em doze problemas dos tamanhos do artigo e compara seus melhores planos e seus conjuntos. Leva alguns minutos.</translation>
    </message>
    <message>
      <source>Go bac&amp;k to last time's work</source>
      <translation>Voltar ao trabalh&amp;o da última vez</translation>
    </message>
    <message>
      <source>Go back to any generation. The run itself does not change.</source>
      <translation>Volte a qualquer geração. A execução em si não muda.</translation>
    </message>
    <message>
      <source>Go to the last generation, which unlocks the parameters.</source>
      <translation>Vai à última geração, o que libera os parâmetros.</translation>
    </message>
    <message>
      <source>Got {done} of {total} files…</source>
      <translation>Baixados {done} de {total} arquivos…</translation>
    </message>
    <message>
      <source>Grill</source>
      <translation>Grelha</translation>
    </message>
    <message>
      <source>Groups kept apart</source>
      <translation>Grupos mantidos separados</translation>
    </message>
    <message>
      <source>Groups kept together</source>
      <translation>Grupos mantidos juntos</translation>
    </message>
    <message>
      <source>Guess again</source>
      <translation>Deduzir de novo</translation>
    </message>
    <message>
      <source>HiGHS found a better plan, now first in the table.</source>
      <translation>O HiGHS achou um plano melhor, agora o primeiro da tabela.</translation>
    </message>
    <message>
      <source>HiGHS starts from the best plan. It may prove that plan optimal, prove that no plan exists, tighten the bound, or find a better plan.</source>
      <translation>O HiGHS parte do melhor plano. Ele pode provar que esse plano é ótimo, provar que não existe plano, melhorar o limitante ou achar um plano melhor.</translation>
    </message>
    <message>
      <source>Hits</source>
      <translation>Acertos</translation>
    </message>
    <message>
      <source>How far from the known optimum; without one, from the best of this set.</source>
      <translation>A diferença para o ótimo conhecido; sem ele, para a melhor deste conjunto.</translation>
    </message>
    <message>
      <source>How fast to play the run. It never changes the result.</source>
      <translation>A rapidez com que a execução é exibida. Nunca muda o resultado.</translation>
    </message>
    <message>
      <source>How long to search, not counting pauses. The run ends sooner if the best plan is proved optimal and the set has stopped improving.</source>
      <translation>Por quanto tempo buscar, sem contar as pausas. A execução termina antes se o melhor plano for provado ótimo e o conjunto parar de melhorar.</translation>
    </message>
    <message>
      <source>How many antibodies evolve side by side. Each is a whole assignment of tasks to agents. More give a larger set of solutions, and take longer.</source>
      <translation>Quantos anticorpos evoluem lado a lado. Cada um é uma atribuição completa de tarefas a agentes. Mais anticorpos dão um conjunto maior de soluções, e levam mais tempo.</translation>
    </message>
    <message>
      <source>How many copies of each antibody mutate in a generation. Only the best copy goes on, so more clones search harder around each antibody.</source>
      <translation>Quantas cópias de cada anticorpo sofrem mutação em uma geração. Só a melhor segue adiante, então mais clones buscam mais a fundo em torno de cada anticorpo.</translation>
    </message>
    <message>
      <source>How many different agents each task goes to.</source>
      <translation>Para quantos agentes diferentes vai cada tarefa.</translation>
    </message>
    <message>
      <source>How many pairs of tasks exchange their agents in each child.</source>
      <translation>Quantos pares de tarefas trocam de agente em cada filho.</translation>
    </message>
    <message>
      <source>How many plans are built in a generation. The best of them lays the trail.</source>
      <translation>Quantos planos são construídos em uma geração. O melhor deles deixa a trilha.</translation>
    </message>
    <message>
      <source>How many plans breed. A larger population converges later, on better plans.</source>
      <translation>Quantos planos se reproduzem. Uma população maior converge mais tarde, para planos melhores.</translation>
    </message>
    <message>
      <source>How many tasks are examined for each move. More give better moves, but fewer.</source>
      <translation>Quantas tarefas são examinadas a cada movimento. Com mais, os movimentos são melhores, mas em menor número.</translation>
    </message>
    <message>
      <source>How many tasks change agent.</source>
      <translation>Quantas tarefas mudam de agente.</translation>
    </message>
    <message>
      <source>How many times every antibody is cloned and matured. If the best curve is still moving at the end, use more.</source>
      <translation>Quantas vezes cada anticorpo passa por clonagem e maturação. Se a curva do melhor ainda se move no fim, use mais.</translation>
    </message>
    <message>
      <source>How much of a capacity each task uses. With none, each task counts 1.</source>
      <translation>Quanto da capacidade cada tarefa usa. Sem pesos, cada tarefa conta 1.</translation>
    </message>
    <message>
      <source>How often one of its runs beats a run of another configuration on the same problem. A tie counts half.</source>
      <translation>Com que frequência uma de suas rodadas vence uma rodada de outra configuração no mesmo problema. Um empate vale metade.</translation>
    </message>
    <message>
      <source>How should this be read?</source>
      <translation>Como isto deve ser lido?</translation>
    </message>
    <message>
      <source>How the first repertoire is made. Random: any agent is as likely as another. Roulette: agents with more capacity are likelier. Feasible: each task draws among the k agents on which it weighs least, if they have room.</source>
      <translation>Como o repertório inicial é criado. Aleatório: todos os agentes têm a mesma chance. Roleta: agentes com mais capacidade têm mais chance. Factível: cada tarefa sorteia entre os k agentes em que pesa menos, se tiverem folga.</translation>
    </message>
    <message>
      <source>However the tasks are shared out, one of these is broken: {rules}.</source>
      <translation>Qualquer que seja a distribuição das tarefas, uma destas regras é violada: {rules}.</translation>
    </message>
    <message>
      <source>Ignored</source>
      <translation>Ignorado</translation>
    </message>
    <message>
      <source>ImmunoGAP did not close properly last time. Restore the unsaved work?

No puts it under File &gt; Earlier runs. Cancel asks again next time.</source>
      <translation>O ImmunoGAP não foi fechado corretamente da última vez. Restaurar o trabalho não salvo?

Se escolher Não, ele fica em Arquivo &gt; Execuções anteriores. Cancelar pergunta de novo na próxima vez.</translation>
    </message>
    <message>
      <source>ImmunoGAP run</source>
      <translation>Execução do ImmunoGAP</translation>
    </message>
    <message>
      <source>ImmunoGAP {version}

Sets of good, different solutions to the Generalized Assignment Problem, by the artificial immune system of Almeida, Dias, Almeida, Silva and Yamakami.

MIT licence. Built with Qt for Python (LGPL), pyqtgraph, NumPy and Numba.</source>
      <translation>ImmunoGAP {version}

Conjuntos de soluções boas e diferentes para o Problema Generalizado de Atribuição, pelo sistema imunológico artificial de Almeida, Dias, Almeida, Silva e Yamakami.

Licença MIT. Feito com Qt for Python (LGPL), pyqtgraph, NumPy e Numba.</translation>
    </message>
    <message>
      <source>Import assistant</source>
      <translation>Assistente de importação</translation>
    </message>
    <message>
      <source>Import assistant…</source>
      <translation>Assistente de importação…</translation>
    </message>
    <message>
      <source>Improve</source>
      <translation>Melhorar</translation>
    </message>
    <message>
      <source>Improved</source>
      <translation>Melhorado</translation>
    </message>
    <message>
      <source>In all</source>
      <translation>No total</translation>
    </message>
    <message>
      <source>In the experiment: {note}</source>
      <translation>No experimento: {note}</translation>
    </message>
    <message>
      <source>In the set</source>
      <translation>No conjunto</translation>
    </message>
    <message>
      <source>In the way</source>
      <translation>O que impede</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>Em uso</translation>
    </message>
    <message>
      <source>In xls and xlsb, a cell that shows 60% is read as 0.6. If there are percentages in {place}, save the file as xlsx.</source>
      <translation>Em xls e xlsb, uma célula que mostra 60% é lida como 0,6. Se houver porcentagens em {place}, salve o arquivo como xlsx.</translation>
    </message>
    <message>
      <source>In xls and xlsb, a formula's error cannot be told from a blank, such as {place}. If the file may have errors, save it as xlsx.</source>
      <translation>Em xls e xlsb, o erro de uma fórmula não se distingue de uma célula vazia, como em {place}. Se o arquivo puder ter erros, salve-o como xlsx.</translation>
    </message>
    <message>
      <source>In {place}, {number} was read as {number}%, as its heading says. If it means {percent}%, write that in the cell.</source>
      <translation>Em {place}, {number} foi lido como {number}%, conforme o cabeçalho. Se significa {percent}%, escreva isso na célula.</translation>
    </message>
    <message>
      <source>Infeasible antibody ({value})</source>
      <translation>Anticorpo infactível ({value})</translation>
    </message>
    <message>
      <source>Internal error: a plan failed its check. Please report this.</source>
      <translation>Erro interno: um plano não passou na verificação. Por favor, relate o ocorrido.</translation>
    </message>
    <message>
      <source>It cannot be read ({cause}).</source>
      <translation>Não foi possível ler ({cause}).</translation>
    </message>
    <message>
      <source>It cannot be read yet</source>
      <translation>Ainda não pode ser lido</translation>
    </message>
    <message>
      <source>It gives no task to one of the problem's agents ({ours}). It has: {found}.</source>
      <translation>Ele não dá nenhuma tarefa a um agente do problema ({ours}). Contém: {found}.</translation>
    </message>
    <message>
      <source>It is damaged or too large: it unpacks to {size} MB, which is more than its problem can need, or over the limit of 4 GB.</source>
      <translation>Está danificado ou é grande demais: descompactado, tem {size} MB, mais do que o seu problema pode precisar, ou acima do limite de 4 GB.</translation>
    </message>
    <message>
      <source>It is feasible, so it is copied {count} times.</source>
      <translation>Ele é factível, então é copiado {count} vezes.</translation>
    </message>
    <message>
      <source>It is infeasible, so {count} new antibodies are created by the feasible method.</source>
      <translation>Ele é infactível, então {count} novos anticorpos são criados pelo método factível.</translation>
    </message>
    <message>
      <source>It is no mapping file, or it is damaged ({cause}).</source>
      <translation>Não é um arquivo de mapeamento, ou está danificado ({cause}).</translation>
    </message>
    <message>
      <source>It is not reproducible: the same seed gave other plans this time, so the run cannot be replayed or continued. Its results are intact. Draw random numbers only from rng, and do not let the clock decide anything.</source>
      <translation>Não é reproduzível: a mesma semente deu outros planos desta vez, então a execução não pode ser revista nem continuada. Os resultados estão intactos. Sorteie números apenas com rng e não deixe o relógio decidir nada.</translation>
    </message>
    <message>
      <source>It names none of the problem's tasks ({ours}). It has: {found}.</source>
      <translation>Ele não cita nenhuma das tarefas do problema ({ours}). Contém: {found}.</translation>
    </message>
    <message>
      <source>It names tasks and agents, but does not pair them. Give each a column of its own.</source>
      <translation>Ele cita tarefas e agentes, mas não forma pares. Use uma coluna para as tarefas e outra para os agentes.</translation>
    </message>
    <message>
      <source>It was saved by a newer ImmunoGAP (format {found}; this one reads up to {known}). Update ImmunoGAP to open it.</source>
      <translation>Foi salvo por um ImmunoGAP mais novo (formato {found}; este lê até o {known}). Atualize o ImmunoGAP para abri-lo.</translation>
    </message>
    <message>
      <source>It was saved by a newer ImmunoGAP. Update ImmunoGAP to open it.</source>
      <translation>Foi salvo por um ImmunoGAP mais novo. Atualize o ImmunoGAP para abri-lo.</translation>
    </message>
    <message>
      <source>It yielded a {kind} that is no table of whole numbers with the shape (plans, {tasks}).</source>
      <translation>Entregou um {kind} que não é uma tabela de inteiros com a forma (planos, {tasks}).</translation>
    </message>
    <message>
      <source>It yielded the agent {value}. Agents are whole numbers from 0 to {last}, and -1 leaves a task out.</source>
      <translation>Entregou o agente {value}. Os agentes são inteiros de 0 a {last}, e -1 deixa uma tarefa de fora.</translation>
    </message>
    <message>
      <source>It yielded the shape {shape}, not (plans, {tasks}): a row for each plan, with an agent for each task.</source>
      <translation>Entregou a forma {shape}, e não (planos, {tasks}): uma linha por plano, com um agente para cada tarefa.</translation>
    </message>
    <message>
      <source>Its change in profit</source>
      <translation>Sua variação do lucro</translation>
    </message>
    <message>
      <source>Its design was not found. The runs alone do not give the problems' data, all the settings or whether the experiment was finished, so it cannot be continued and no run can be played. If it came from a TOML file, put that in the same folder.</source>
      <translation>A definição do experimento não foi encontrada. As rodadas sozinhas não dão os dados dos problemas, todos os parâmetros nem se ele terminou; por isso não é possível continuá-lo nem reproduzir uma rodada. Se ele veio de um arquivo TOML, ponha-o na mesma pasta.</translation>
    </message>
    <message>
      <source>Its extra cost</source>
      <translation>Seu custo extra</translation>
    </message>
    <message>
      <source>Its last line is incomplete, and is left out.</source>
      <translation>A última linha está incompleta e ficou de fora.</translation>
    </message>
    <message>
      <source>Its locks are not kept: {names}.</source>
      <translation>As travas dele não são mantidas: {names}.</translation>
    </message>
    <message>
      <source>Its process could not be started ({cause}).</source>
      <translation>Não foi possível iniciar seu processo ({cause}).</translation>
    </message>
    <message>
      <source>Its process ended with code {code}.</source>
      <translation>Seu processo terminou com o código {code}.</translation>
    </message>
    <message>
      <source>Keep every rule again, with few moves</source>
      <translation>Voltar a cumprir todas as regras, com poucas trocas</translation>
    </message>
    <message>
      <source>Keep tasks apart…</source>
      <translation>Manter tarefas separadas…</translation>
    </message>
    <message>
      <source>Keep tasks together…</source>
      <translation>Manter tarefas juntas…</translation>
    </message>
    <message>
      <source>Keep with the run</source>
      <translation>Guardar com a execução</translation>
    </message>
    <message>
      <source>LP file for another solver</source>
      <translation>Arquivo LP para outro resolvedor</translation>
    </message>
    <message>
      <source>Larger</source>
      <translation>Maiores</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Distância mínima</translation>
    </message>
    <message>
      <source>Least, if the agent is used</source>
      <translation>Mínimo, se o agente for usado</translation>
    </message>
    <message>
      <source>Leave a cell of the first column empty to forbid the pair.</source>
      <translation>Deixe vazia uma célula da primeira coluna para proibir o par.</translation>
    </message>
    <message>
      <source>Leave the fewest seats empty, within each room's free hours.</source>
      <translation>Deixe o mínimo de lugares vazios, dentro das horas livres de cada sala.</translation>
    </message>
    <message>
      <source>Leaving out {count} of the tasks would do: {tasks}.</source>
      <translation>Bastaria deixar de fora {count} das tarefas: {tasks}.</translation>
    </message>
    <message>
      <source>Let tasks need several agents</source>
      <translation>Permitir vários agentes por tarefa</translation>
    </message>
    <message>
      <source>Lighten the busiest agent, at a price</source>
      <translation>Aliviar o agente mais carregado, a um preço</translation>
    </message>
    <message>
      <source>Lightest agents k</source>
      <translation>Agentes leves k</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Limit “{name}”: {cause}</source>
      <translation>Limite “{name}”: {cause}</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Line {line} has a point in a number, but line {other} has a decimal comma. Use one decimal mark, and no thousands separators.</source>
      <translation>A linha {line} tem um número com ponto, mas a linha {other} tem vírgula decimal. Use um só separador decimal, sem separador de milhares.</translation>
    </message>
    <message>
      <source>Line {line} has other text among its numbers (“{text}”), and no line has numbers alone.</source>
      <translation>A linha {line} tem outro texto entre os números (“{text}”), e nenhuma linha tem só números.</translation>
    </message>
    <message>
      <source>Line {line} is damaged.</source>
      <translation>A linha {line} está danificada.</translation>
    </message>
    <message>
      <source>Line {line} is from another experiment.</source>
      <translation>A linha {line} é de outro experimento.</translation>
    </message>
    <message>
      <source>Line {line} is not UTF-8, though other text in the file is.</source>
      <translation>A linha {line} não está em UTF-8, ao contrário de outras partes do arquivo.</translation>
    </message>
    <message>
      <source>Line {line} repeats run {run}.</source>
      <translation>A linha {line} repete a rodada {run}.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: this is not valid JSON ({cause}).</source>
      <translation>Linha {line}, coluna {column}: JSON inválido ({cause}).</translation>
    </message>
    <message>
      <source>Line {line}: expected a number, found “{word}”.</source>
      <translation>Linha {line}: era esperado um número, mas há “{word}”.</translation>
    </message>
    <message>
      <source>Line {line}: expected the file to end after problem {problem}, at {expected} numbers, but found {found}.</source>
      <translation>Linha {line}: o arquivo deveria terminar após o problema {problem}, com {expected} números, mas há {found}.</translation>
    </message>
    <message>
      <source>Line {line}: expected {expected} problems, as stated there, but found {found}.</source>
      <translation>Linha {line}: eram esperados {expected} problemas, como ali se declara, mas há {found}.</translation>
    </message>
    <message>
      <source>Line {line}: expected {what}, a whole number from 1, but found {found}.</source>
      <translation>Linha {line}: era esperado {what}, um inteiro a partir de 1, mas há {found}.</translation>
    </message>
    <message>
      <source>Line {line}: problem {problem} has {agents} agents and {tasks} tasks, so {expected} numbers were expected after the sizes, but only {found} were found up to the end, on line {last}.</source>
      <translation>Linha {line}: o problema {problem} tem {agents} agentes e {tasks} tarefas, logo eram esperados {expected} números após as dimensões, mas há só {found} até o fim, na linha {last}.</translation>
    </message>
    <message>
      <source>Line {line}: the comma in “{word}” could mark decimals or thousands. Write decimals with a point, and no thousands separators.</source>
      <translation>Linha {line}: a vírgula em “{word}” pode indicar decimais ou milhares. Escreva os decimais com ponto, sem separador de milhares.</translation>
    </message>
    <message>
      <source>Line {line}: {cause}. Is a quotation mark left open?</source>
      <translation>Linha {line}: {cause}. Há aspas sem fechar?</translation>
    </message>
    <message>
      <source>Listed more often than needed, so the first holds: {names}.</source>
      <translation>Listadas mais vezes que o necessário; vale a primeira: {names}.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <source>Load mapping…</source>
      <translation>Carregar mapeamento…</translation>
    </message>
    <message>
      <source>Load the vans at the least cost. Some orders may be left out, at a penalty.</source>
      <translation>Carregue as vans ao menor custo. Alguns pedidos podem ficar de fora, com penalidade.</translation>
    </message>
    <message>
      <source>Local search</source>
      <translation>Busca local</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Travar</translation>
    </message>
    <message>
      <source>Lock or unlock</source>
      <translation>Travar ou destravar</translation>
    </message>
    <message>
      <source>Locked among them: {count}.</source>
      <translation>Travadas entre elas: {count}.</translation>
    </message>
    <message>
      <source>Locked tasks stay where they are.</source>
      <translation>As tarefas travadas ficam onde estão.</translation>
    </message>
    <message>
      <source>Locked tasks, which stay where they are: {count}.</source>
      <translation>Tarefas travadas, que ficam onde estão: {count}.</translation>
    </message>
    <message>
      <source>Locked while you look back. To change them, press “To the end”.</source>
      <translation>Travados enquanto você revê. Para mudá-los, clique em “Ao fim”.</translation>
    </message>
    <message>
      <source>Locked, but cannot stay as they are, so a search moves them and takes their locks off: {tasks}.</source>
      <translation>Travadas, mas não podem ficar como estão; uma busca as move e tira suas travas: {tasks}.</translation>
    </message>
    <message>
      <source>Locked: no search moves it.</source>
      <translation>Travada: nenhuma busca a move.</translation>
    </message>
    <message>
      <source>Locks</source>
      <translation>Travas</translation>
    </message>
    <message>
      <source>Looking back</source>
      <translation>Revendo</translation>
    </message>
    <message>
      <source>Looking for what would make a plan possible…</source>
      <translation>Procurando o que tornaria um plano possível…</translation>
    </message>
    <message>
      <source>MPS file for another solver</source>
      <translation>Arquivo MPS para outro resolvedor</translation>
    </message>
    <message>
      <source>Make it the plan in use. The tasks left out stay in the problem.</source>
      <translation>Faz dele o plano em uso. As tarefas de fora continuam no problema.</translation>
    </message>
    <message>
      <source>Make the selected solution, or the best, the plan in use.</source>
      <translation>Faz da solução selecionada, ou da melhor, o plano em uso.</translation>
    </message>
    <message>
      <source>Make this the plan in use, and the scenario the new state of things.</source>
      <translation>Faz deste o plano em uso, e do cenário a nova situação.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Mapping {path}: {cause}</source>
      <translation>Mapeamento {path}: {cause}</translation>
    </message>
    <message>
      <source>Marked ranges</source>
      <translation>Intervalos marcados</translation>
    </message>
    <message>
      <source>Matrix D</source>
      <translation>Matriz D</translation>
    </message>
    <message>
      <source>Maximise</source>
      <translation>Maximizar</translation>
    </message>
    <message>
      <source>Maximise instead</source>
      <translation>Maximizar</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <source>Mean gap %</source>
      <translation>Desvio médio %</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Median gap (%), with quartiles</source>
      <translation>Desvio mediano (%), com quartis</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Method: {name}</source>
      <translation>Método: {name}</translation>
    </message>
    <message>
      <source>Minimise</source>
      <translation>Minimizar</translation>
    </message>
    <message>
      <source>Minimise instead</source>
      <translation>Minimizar</translation>
    </message>
    <message>
      <source>More capacity</source>
      <translation>Mais capacidade</translation>
    </message>
    <message>
      <source>More room</source>
      <translation>Folga a mais</translation>
    </message>
    <message>
      <source>More text was not read, in {place}.</source>
      <translation>Há mais texto não lido, em {place}.</translation>
    </message>
    <message>
      <source>Most</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Most moves</source>
      <translation>Máximo de trocas</translation>
    </message>
    <message>
      <source>Most of “{limit}”</source>
      <translation>Máximo de “{limit}”</translation>
    </message>
    <message>
      <source>Most tasks, such as “{task}”, are listed with more agents than they need. This looks like a problem or several plans, not one plan.</source>
      <translation>A maioria das tarefas, como “{task}”, aparece com mais agentes do que precisa. Isto parece um problema ou vários planos, não um plano.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <source>Move to {agent}</source>
      <translation>Mover para {agent}</translation>
    </message>
    <message>
      <source>Move to…</source>
      <translation>Mover para…</translation>
    </message>
    <message>
      <source>Moves</source>
      <translation>Trocas</translation>
    </message>
    <message>
      <source>Moves in the shaded row: {moves}</source>
      <translation>Mudanças na linha sombreada: {moves}</translation>
    </message>
    <message>
      <source>Mutations</source>
      <translation>Mutações</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Name and notes</source>
      <translation>Nome e anotações</translation>
    </message>
    <message>
      <source>Name and notes of the r&amp;un…</source>
      <translation>Nome e anotações da exec&amp;ução…</translation>
    </message>
    <message>
      <source>Name {place} of the {argument} is empty.</source>
      <translation>O nome {place} de {argument} está vazio.</translation>
    </message>
    <message>
      <source>Named choices, best first</source>
      <translation>Opções por nome, a melhor primeiro</translation>
    </message>
    <message>
      <source>Needs</source>
      <translation>Agentes por tarefa</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Novo</translation>
    </message>
    <message>
      <source>New agent</source>
      <translation>Novo agente</translation>
    </message>
    <message>
      <source>New agents: {names}.</source>
      <translation>Agentes novos: {names}.</translation>
    </message>
    <message>
      <source>New method</source>
      <translation>Novo método</translation>
    </message>
    <message>
      <source>New name</source>
      <translation>Novo nome</translation>
    </message>
    <message>
      <source>New problem</source>
      <translation>Novo problema</translation>
    </message>
    <message>
      <source>New task</source>
      <translation>Nova tarefa</translation>
    </message>
    <message>
      <source>New tasks, with no agent yet: {names}.</source>
      <translation>Tarefas novas, ainda sem agente: {names}.</translation>
    </message>
    <message>
      <source>Next generation</source>
      <translation>Próxima geração</translation>
    </message>
    <message>
      <source>Next phase</source>
      <translation>Próxima fase</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address} ({cause}).</source>
      <translation>Nenhum escalonador do Dask responde em {address} ({cause}).</translation>
    </message>
    <message>
      <source>No agent gets two tasks of one group.</source>
      <translation>Nenhum agente recebe duas tarefas do mesmo grupo.</translation>
    </message>
    <message>
      <source>No agent has a capacity to raise.</source>
      <translation>Nenhum agente tem capacidade a aumentar.</translation>
    </message>
    <message>
      <source>No agent is allowed and large enough for these tasks: {names}.</source>
      <translation>Nenhum agente permitido comporta estas tarefas: {names}.</translation>
    </message>
    <message>
      <source>No agent is overloaded, so there is nothing to repair.</source>
      <translation>Nenhum agente está sobrecarregado, então não há o que reparar.</translation>
    </message>
    <message>
      <source>No agents were found.</source>
      <translation>Nenhum agente foi encontrado.</translation>
    </message>
    <message>
      <source>No better plan was found within these moves.</source>
      <translation>Não foi encontrado plano melhor com esse número de trocas.</translation>
    </message>
    <message>
      <source>No capacities were found, so an agent can take any amount.</source>
      <translation>Nenhuma capacidade foi encontrada, portanto um agente pode receber qualquer quantidade.</translation>
    </message>
    <message>
      <source>No capacities were found: nothing says how much an agent can take.</source>
      <translation>Nenhuma capacidade foi encontrada: nada diz quanto um agente pode receber.</translation>
    </message>
    <message>
      <source>No chain of moves that also repairs the plan was found. Repair it first.</source>
      <translation>Não foi encontrada uma cadeia de movimentos que também repare o plano. Repare-o antes.</translation>
    </message>
    <message>
      <source>No chain of moves that makes room was found.</source>
      <translation>Não foi encontrada uma cadeia de trocas que abra espaço.</translation>
    </message>
    <message>
      <source>No change to the limits was found to help, but dropping these rules would do: {rules}.</source>
      <translation>Não se achou mudança nos limites que resolva, mas bastaria retirar estas regras: {rules}.</translation>
    </message>
    <message>
      <source>No costs were found. “{name}” ({place}) does not say what it is per. If it is a rate, give it a heading such as “Cost per hour”.</source>
      <translation>Nenhum custo foi encontrado. “{name}” ({place}) não diz a que unidade se refere. Se for uma taxa, dê-lhe um cabeçalho como “Custo por hora”.</translation>
    </message>
    <message>
      <source>No costs were found: no profits, ranks or choices either.</source>
      <translation>Nenhum custo foi encontrado, nem lucros, classificações ou opções.</translation>
    </message>
    <message>
      <source>No plan</source>
      <translation>Sem plano</translation>
    </message>
    <message>
      <source>No plan can be better than</source>
      <translation>Nenhum plano pode ser melhor que</translation>
    </message>
    <message>
      <source>No plan exists</source>
      <translation>Não existe plano</translation>
    </message>
    <message>
      <source>No plan exists. {reason}</source>
      <translation>Não existe plano. {reason}</translation>
    </message>
    <message>
      <source>No plan holds under this scenario. Replan, or ease it.</source>
      <translation>Nenhum plano continua válido neste cenário. Replaneje ou alivie o cenário.</translation>
    </message>
    <message>
      <source>No plan that keeps the rules and the locks was found.</source>
      <translation>Não foi encontrado plano que cumpra as regras e as travas.</translation>
    </message>
    <message>
      <source>No plan was found, which does not prove that none exists.</source>
      <translation>Nenhum plano foi encontrado, o que não prova que não exista.</translation>
    </message>
    <message>
      <source>No plan yet</source>
      <translation>Ainda não há plano</translation>
    </message>
    <message>
      <source>No recovery copy was made, so save your work. {cause}</source>
      <translation>Nenhuma cópia de recuperação foi feita; salve o seu trabalho. {cause}</translation>
    </message>
    <message>
      <source>No role</source>
      <translation>Sem papel</translation>
    </message>
    <message>
      <source>No rule is broken, so there is nothing to repair.</source>
      <translation>Nenhuma regra é violada, então não há o que reparar.</translation>
    </message>
    <message>
      <source>No task moves.</source>
      <translation>Nenhuma tarefa muda de agente.</translation>
    </message>
    <message>
      <source>No tasks were found.</source>
      <translation>Nenhuma tarefa foi encontrada.</translation>
    </message>
    <message>
      <source>No two tasks share a group in {place}.</source>
      <translation>Não há duas tarefas no mesmo grupo em {place}.</translation>
    </message>
    <message>
      <source>No weights were found for “{most}” ({place}), so it is not clear what it limits.</source>
      <translation>Não há pesos para “{most}” ({place}), então não está claro o que isso limita.</translation>
    </message>
    <message>
      <source>None of the {count} plans holds.</source>
      <translation>Nenhum dos {count} planos continua válido.</translation>
    </message>
    <message>
      <source>Nor do they show whether lower or higher is better on {names}. Lower is assumed; if that is wrong, so is the ranking.</source>
      <translation>Elas também não mostram se menor ou maior é melhor em {names}. Supõe-se menor; se isso estiver errado, a classificação também está.</translation>
    </message>
    <message>
      <source>Nor were {cells}.</source>
      <translation>Também não foram lidas: {cells}.</translation>
    </message>
    <message>
      <source>Not a solution: stripes and rings mark the broken rules.</source>
      <translation>Não é solução: listras e anéis marcam as regras violadas.</translation>
    </message>
    <message>
      <source>Not a solution: the striped agents are overloaded.</source>
      <translation>Não é solução: os agentes listrados excedem a capacidade.</translation>
    </message>
    <message>
      <source>Not from this file: {values}.</source>
      <translation>Não vem deste arquivo: {values}.</translation>
    </message>
    <message>
      <source>Not in the file? Type it here</source>
      <translation>Não está no arquivo? Digite aqui</translation>
    </message>
    <message>
      <source>Not read: the comment “{name}” ({place}).</source>
      <translation>Não foi lido: o comentário “{name}” ({place}).</translation>
    </message>
    <message>
      <source>Not read: {place}.</source>
      <translation>Não foi lido: {place}.</translation>
    </message>
    <message>
      <source>Not read: “{name}” ({place}), far from the other cells.</source>
      <translation>Não foi lido: “{name}” ({place}), longe das outras células.</translation>
    </message>
    <message>
      <source>Not read: “{name}” ({place}).</source>
      <translation>Não foi lido: “{name}” ({place}).</translation>
    </message>
    <message>
      <source>Not searched</source>
      <translation>Sem busca</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Observação</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Nothing feasible</source>
      <translation>Nada factível</translation>
    </message>
    <message>
      <source>Nothing is injected. The generation is complete.</source>
      <translation>Nada é injetado. A geração está completa.</translation>
    </message>
    <message>
      <source>Nothing tells whether high numbers are good in {place}.</source>
      <translation>Nada indica se números altos são bons em {place}.</translation>
    </message>
    <message>
      <source>Nothing tells which column names the agents.</source>
      <translation>Nada indica qual coluna tem os nomes dos agentes.</translation>
    </message>
    <message>
      <source>Nothing tells which way round the grid is ({place}).</source>
      <translation>Nada indica a orientação da grade ({place}).</translation>
    </message>
    <message>
      <source>Nothing tells which way round the pasted block is.</source>
      <translation>Nada indica a orientação do bloco colado.</translation>
    </message>
    <message>
      <source>Number of tasks that move to a better agent with room: {count}. Affinity: {old} → {new}.</source>
      <translation>Número de tarefas que vão para um agente melhor com folga: {count}. Afinidade: {old} → {new}.</translation>
    </message>
    <message>
      <source>Number of tasks that move to mend a rule: {count}. Unfitness, the total violation: {old} → {new}.</source>
      <translation>Número de tarefas movidas para cumprir uma regra: {count}. Desafinidade, a violação total: {old} → {new}.</translation>
    </message>
    <message>
      <source>Number of tasks that overloaded agents hand on: {count}. Unfitness: {old} → {new}.</source>
      <translation>Número de tarefas repassadas por agentes sobrecarregados: {count}. Desafinidade: {old} → {new}.</translation>
    </message>
    <message>
      <source>OR-Library</source>
      <translation>OR-Library</translation>
    </message>
    <message>
      <source>OR-Library text</source>
      <translation>Texto da OR-Library</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Of the folder's {count} files of runs, this is the latest.</source>
      <translation>Dos {count} arquivos de rodadas da pasta, este é o mais recente.</translation>
    </message>
    <message>
      <source>Of the single disruptions of the best plan (a pair lost, an agent cut by 20%, an agent out), the share that some plan of the set survives, at whatever cost.</source>
      <translation>Dos imprevistos isolados do melhor plano (um par perdido, um agente com corte de 20%, um agente fora), a fração que algum plano do conjunto suporta, a qualquer custo.</translation>
    </message>
    <message>
      <source>Of the workbook's plans, taking sheet “{sheet}”.</source>
      <translation>Dos planos da pasta de trabalho, foi usado o da planilha “{sheet}”.</translation>
    </message>
    <message>
      <source>Of this task alone, with that agent</source>
      <translation>Só desta tarefa, com aquele agente</translation>
    </message>
    <message>
      <source>Only the rounding of the weights' last digit is in the way. Use whole units, such as minutes instead of hours.</source>
      <translation>O único obstáculo é o arredondamento do último algarismo dos pesos. Use unidades inteiras, como minutos em vez de horas.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>Abrir recen&amp;te</translation>
    </message>
    <message>
      <source>Open a pla&amp;n…</source>
      <translation>Abrir um pla&amp;no…</translation>
    </message>
    <message>
      <source>Open a problem file</source>
      <translation>Abrir um arquivo de problema</translation>
    </message>
    <message>
      <source>Open the file by itself first, to settle this in the import assistant.</source>
      <translation>Abra antes o arquivo sozinho, para resolver isso no assistente de importação.</translation>
    </message>
    <message>
      <source>Open the file in a spreadsheet, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it.</source>
      <translation>Abra o arquivo em um editor de planilhas, recalcule-o (Ctrl+Alt+F9 no Excel, Ctrl+Shift+F9 no LibreOffice) e salve-o.</translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation>Ótimo</translation>
    </message>
    <message>
      <source>Options for the plan</source>
      <translation>Opções para o plano</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outros</translation>
    </message>
    <message>
      <source>Oven</source>
      <translation>Forno</translation>
    </message>
    <message>
      <source>Overall, these runs cannot tell any two configurations apart.</source>
      <translation>No conjunto, estas rodadas não permitem distinguir nenhum par de configurações.</translation>
    </message>
    <message>
      <source>Overall, these runs cannot tell “{ahead}” and “{behind}” apart ({figures}).</source>
      <translation>No conjunto, estas rodadas não permitem distinguir “{ahead}” de “{behind}” ({figures}).</translation>
    </message>
    <message>
      <source>Own method…</source>
      <translation>Método próprio…</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>Imagem PNG</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Página {number} de {count}</translation>
    </message>
    <message>
      <source>Paid for each agent that has a task.</source>
      <translation>Pago por cada agente que tenha alguma tarefa.</translation>
    </message>
    <message>
      <source>Paper's</source>
      <translation>Do artigo</translation>
    </message>
    <message>
      <source>Paper's settings</source>
      <translation>Parâmetros do artigo</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parâmetros</translation>
    </message>
    <message>
      <source>Parameters at generation {generation}</source>
      <translation>Parâmetros na geração {generation}</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <source>Paste a &amp;table…</source>
      <translation>Colar uma tabela…</translation>
    </message>
    <message>
      <source>Paste one row or one column here.</source>
      <translation>Cole aqui uma só linha ou coluna.</translation>
    </message>
    <message>
      <source>Pasted row {row}, column {column}</source>
      <translation>Bloco colado, linha {row}, coluna {column}</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Tabela colada</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <source>Pause the run to look inside its next generation.</source>
      <translation>Pause a execução para ver por dentro a próxima geração.</translation>
    </message>
    <message>
      <source>Paused</source>
      <translation>Pausado</translation>
    </message>
    <message>
      <source>Penalties</source>
      <translation>Penalidades</translation>
    </message>
    <message>
      <source>Penalties counted in the total</source>
      <translation>Penalidades incluídas no total</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Penalidade</translation>
    </message>
    <message>
      <source>Pie</source>
      <translation>Torta</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>Place {placed}</source>
      <translation>Alocar {placed}</translation>
    </message>
    <message>
      <source>Place {placed}, move {count}</source>
      <translation>Alocar {placed}, mover {count}</translation>
    </message>
    <message>
      <source>Places left empty</source>
      <translation>Vagas não preenchidas</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Plan in use → {value} ({extra})</source>
      <translation>Plano em uso → {value} ({extra})</translation>
    </message>
    <message>
      <source>Plan {rank}</source>
      <translation>Plano {rank}</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Planos</translation>
    </message>
    <message>
      <source>Plans in the set</source>
      <translation>Planos no conjunto</translation>
    </message>
    <message>
      <source>Plans {count}</source>
      <translation>Planos {count}</translation>
    </message>
    <message>
      <source>Plans {count} of {most}</source>
      <translation>Planos {count} de {most}</translation>
    </message>
    <message>
      <source>Play or pause the recorded run</source>
      <translation>Reproduzir ou pausar a execução gravada</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <translation>Ponto: 1,234.5</translation>
    </message>
    <message>
      <source>Polishes the best clone: overloaded agents hand a task on, then each task moves to a better agent that has room. Switch it off to see what mutation achieves alone.</source>
      <translation>Refina o melhor clone: agentes sobrecarregados repassam uma tarefa, e depois cada tarefa vai para um agente melhor que tenha folga. Desligue-a para ver o que a mutação faz sozinha.</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>População</translation>
    </message>
    <message>
      <source>Press Begin to create the first repertoire.</source>
      <translation>Clique em Começar para criar o repertório inicial.</translation>
    </message>
    <message>
      <source>Press Replan to search for a new plan.</source>
      <translation>Clique em Replanejar para buscar um novo plano.</translation>
    </message>
    <message>
      <source>Prin&amp;t…</source>
      <translation>Impri&amp;mir…</translation>
    </message>
    <message>
      <source>Printing…</source>
      <translation>Imprimindo…</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <source>Problem {place} of {count}</source>
      <translation>Problema {place} de {count}</translation>
    </message>
    <message>
      <source>Problem {problem}, lines {first}–{last}: {cause}</source>
      <translation>Problema {problem}, linhas {first}–{last}: {cause}</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Problems and parameters</source>
      <translation>Problemas e parâmetros</translation>
    </message>
    <message>
      <source>Profit</source>
      <translation>Lucro</translation>
    </message>
    <message>
      <source>Profits</source>
      <translation>Lucros</translation>
    </message>
    <message>
      <source>Proved</source>
      <translation>Provado</translation>
    </message>
    <message>
      <source>Proved best</source>
      <translation>Ótimo provado</translation>
    </message>
    <message>
      <source>Proved optimal. Still building the set…</source>
      <translation>Ótimo provado. Ainda montando o conjunto…</translation>
    </message>
    <message>
      <source>Provisional: {runs} of {total} runs are done.</source>
      <translation>Provisório: {runs} de {total} rodadas concluídas.</translation>
    </message>
    <message>
      <source>Pseudocode</source>
      <translation>Pseudocódigo</translation>
    </message>
    <message>
      <source>R&amp;eset</source>
      <translation>&amp;Reiniciar</translation>
    </message>
    <message>
      <source>Random</source>
      <translation>Aleatório</translation>
    </message>
    <message>
      <source>Random. {kind}</source>
      <translation>Aleatório. {kind}</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>Rank-biserial correlation: 0 for as many wins as losses, 1 if every run is ahead.</source>
      <translation>Correlação bisserial de postos: 0 se há tantas vitórias quanto derrotas, 1 se todas as rodadas ficam à frente.</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Classificação</translation>
    </message>
    <message>
      <source>Re&amp;move the selected</source>
      <translation>Re&amp;mover a seleção</translation>
    </message>
    <message>
      <source>Read</source>
      <translation>Ler</translation>
    </message>
    <message>
      <source>Read or edit…</source>
      <translation>Ler ou editar…</translation>
    </message>
    <message>
      <source>Read with the mapping remembered from a file with the same headings.</source>
      <translation>Lido com o mapeamento lembrado de um arquivo com os mesmos cabeçalhos.</translation>
    </message>
    <message>
      <source>Reading the problems…</source>
      <translation>Lendo os problemas…</translation>
    </message>
    <message>
      <source>Reading {name}…</source>
      <translation>Lendo {name}…</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Lendo…</translation>
    </message>
    <message>
      <source>Ready to open</source>
      <translation>Pronto para abrir</translation>
    </message>
    <message>
      <source>Ready. Press Run (F5).</source>
      <translation>Pronto. Clique em Executar (F5).</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>Recentes</translation>
    </message>
    <message>
      <source>Recomputing that generation…</source>
      <translation>Recalculando essa geração…</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <source>Redo {step}</source>
      <translation>Refazer {step}</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Remove from the library</source>
      <translation>Remover da biblioteca</translation>
    </message>
    <message>
      <source>Remove this rule</source>
      <translation>Remover esta regra</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renomear</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <source>Repaired</source>
      <translation>Reparado</translation>
    </message>
    <message>
      <source>Repertoire</source>
      <translation>Repertório</translation>
    </message>
    <message>
      <source>Repertoire size p</source>
      <translation>Repertório p</translation>
    </message>
    <message>
      <source>Replan</source>
      <translation>Replanejar</translation>
    </message>
    <message>
      <source>Replanned, at {value} ({change} {extra}; tasks moved: {moves}).</source>
      <translation>Replanejado, com {value} ({change} {extra}; tarefas movidas: {moves}).</translation>
    </message>
    <message>
      <source>Replanning…</source>
      <translation>Replanejando…</translation>
    </message>
    <message>
      <source>Reproduce the paper</source>
      <translation>Reproduzir o artigo</translation>
    </message>
    <message>
      <source>Required tasks left out: {count}.</source>
      <translation>Tarefas obrigatórias de fora: {count}.</translation>
    </message>
    <message>
      <source>Restore defaults</source>
      <translation>Restaurar padrões</translation>
    </message>
    <message>
      <source>Rice</source>
      <translation>Arroz</translation>
    </message>
    <message>
      <source>Room for one more task of ordinary size</source>
      <translation>Espaço para mais uma tarefa de tamanho comum</translation>
    </message>
    <message>
      <source>Roulette</source>
      <translation>Roleta</translation>
    </message>
    <message>
      <source>Row {row} of the pasted block has {found} values; the first has {expected}.</source>
      <translation>A linha {row} do bloco colado tem {found} valores; a primeira tem {expected}.</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <source>Rows are agents and columns are tasks. An empty cost forbids the pair. Paste a whole table with its labels, or numbers at the selected cell, also as in MATLAB: [1 2; 3 4].</source>
      <translation>As linhas são agentes e as colunas, tarefas. Um custo vazio proíbe o par. Cole uma tabela inteira com seus rótulos, ou números na célula selecionada, também como no MATLAB: [1 2; 3 4].</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <source>Run first, or open a plan, to have one to test.</source>
      <translation>Execute, ou abra um plano, para ter o que testar.</translation>
    </message>
    <message>
      <source>Run or pause</source>
      <translation>Executar ou pausar</translation>
    </message>
    <message>
      <source>Run this code</source>
      <translation>Executar este código</translation>
    </message>
    <message>
      <source>Run until</source>
      <translation>Executar até</translation>
    </message>
    <message>
      <source>Run, to give each task (left) to an agent (right).</source>
      <translation>Execute para atribuir as tarefas aos agentes.</translation>
    </message>
    <message>
      <source>Run, to give each task to an agent.</source>
      <translation>Execute, para dar cada tarefa a um agente.</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Executando</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Rodadas</translation>
    </message>
    <message>
      <source>Runs in all: {total} (problems {problems} × configurations {count} × runs {seeds})</source>
      <translation>Total de rodadas: {total} (problemas {problems} × configurações {count} × rodadas {seeds})</translation>
    </message>
    <message>
      <source>Runs that reached the target (%)</source>
      <translation>Rodadas que atingiram o alvo (%)</translation>
    </message>
    <message>
      <source>S&amp;lower</source>
      <translation>Mais &amp;devagar</translation>
    </message>
    <message>
      <source>S&amp;tep</source>
      <translation>Pass&amp;o</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Desenho SVG</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Salvar como…</translation>
    </message>
    <message>
      <source>Save mapping…</source>
      <translation>Salvar mapeamento…</translation>
    </message>
    <message>
      <source>Save problem &amp;as…</source>
      <translation>Salvar problema &amp;como…</translation>
    </message>
    <message>
      <source>Save run writes them to the run's file.</source>
      <translation>Salvar execução os grava no arquivo da execução.</translation>
    </message>
    <message>
      <source>Save them as CSV</source>
      <translation>Salvá-las em CSV</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>{name} foi salvo</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Cenário</translation>
    </message>
    <message>
      <source>Scheduler</source>
      <translation>Escalonador</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Busca</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Buscando…</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>See what would help</source>
      <translation>Ver o que ajudaria</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Select a disruption to see its fallback.</source>
      <translation>Selecione um imprevisto para ver sua alternativa.</translation>
    </message>
    <message>
      <source>Select the capacities and press “{role}”, or type one for every agent below.</source>
      <translation>Selecione as capacidades e clique em “{role}”, ou digite abaixo uma para todos os agentes.</translation>
    </message>
    <message>
      <source>Select the costs on the sheet and press “{role}”.</source>
      <translation>Selecione os custos na planilha e clique em “{role}”.</translation>
    </message>
    <message>
      <source>Selected ({count})</source>
      <translation>Selecionadas ({count})</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <source>Sets</source>
      <translation>Conjuntos</translation>
    </message>
    <message>
      <source>Settle it with the key “{key}”, from: {values}.</source>
      <translation>Resolva com a chave “{key}”, escolhendo entre: {values}.</translation>
    </message>
    <message>
      <source>Several workers of the cluster at {address} died on the same run. The finished runs are saved.</source>
      <translation>Vários workers do cluster em {address} terminaram de repente na mesma rodada. As rodadas concluídas estão salvas.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” has hidden columns ({lines}). They were read like the others.</source>
      <translation>A planilha “{sheet}” tem colunas ocultas ({lines}). Foram lidas como as demais.</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” has hidden rows ({lines}). They were read like the others.</source>
      <translation>A planilha “{sheet}” tem linhas ocultas ({lines}). Foram lidas como as demais.</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” has struck-through cells ({cells}). They were read like the others.</source>
      <translation>A planilha “{sheet}” tem células tachadas ({cells}). Foram lidas como as demais.</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” is hidden, and was not read.</source>
      <translation>A planilha “{sheet}” está oculta e não foi lida.</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” was not read.</source>
      <translation>A planilha “{sheet}” não foi lida.</translation>
    </message>
    <message>
      <source>Sheet “{sheet}” would be too large for Excel.</source>
      <translation>A planilha “{sheet}” ficaria grande demais para o Excel.</translation>
    </message>
    <message>
      <source>Show &amp;all</source>
      <translation>&amp;Mostrar tudo</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Mostrar tudo</translation>
    </message>
    <message>
      <source>Show all ({count})</source>
      <translation>Ver todas ({count})</translation>
    </message>
    <message>
      <source>Show code</source>
      <translation>Mostrar código</translation>
    </message>
    <message>
      <source>Show the next recorded generation</source>
      <translation>Mostrar a próxima geração gravada</translation>
    </message>
    <message>
      <source>Show {cells}</source>
      <translation>Mostrar {cells}</translation>
    </message>
    <message>
      <source>Significant</source>
      <translation>Significativo</translation>
    </message>
    <message>
      <source>Single disruptions examined</source>
      <translation>Imprevistos isolados examinados</translation>
    </message>
    <message>
      <source>Six dishes and three cookers: small enough to follow by hand.</source>
      <translation>Seis pratos e três equipamentos de cozinha: pequeno o bastante para seguir à mão.</translation>
    </message>
    <message>
      <source>So few runs could not tell them apart, whatever the results.</source>
      <translation>Tão poucas rodadas não permitiriam distingui-las, quaisquer que fossem os resultados.</translation>
    </message>
    <message>
      <source>Solid is before, dashed is after.</source>
      <translation>O contínuo é antes; o tracejado, depois.</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Solução</translation>
    </message>
    <message>
      <source>Solution set</source>
      <translation>Conjunto de soluções</translation>
    </message>
    <message>
      <source>Solution set: {count}</source>
      <translation>Conjunto de soluções: {count}</translation>
    </message>
    <message>
      <source>Solution set: {count} solutions, {distance} apart on average</source>
      <translation>Conjunto de soluções: {count}, com distância média de {distance}</translation>
    </message>
    <message>
      <source>Solution {rank} ({value})</source>
      <translation>Solução {rank} ({value})</translation>
    </message>
    <message>
      <source>Solutions</source>
      <translation>Soluções</translation>
    </message>
    <message>
      <source>Solutions {first} and {second} are {distance} apart</source>
      <translation>A distância entre as soluções {first} e {second} é {distance}</translation>
    </message>
    <message>
      <source>Some rows name the same pair, and differ in “{column}”.</source>
      <translation>Algumas linhas têm o mesmo par e diferem em “{column}”.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Iniciar</translation>
    </message>
    <message>
      <source>Steak</source>
      <translation>Bife</translation>
    </message>
    <message>
      <source>Step inside</source>
      <translation>Passo a passo</translation>
    </message>
    <message>
      <source>Still good: {ranks}</source>
      <translation>Ainda válidos: {ranks}</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <source>Stop, and use the best so far</source>
      <translation>Parar e usar o melhor até agora</translation>
    </message>
    <message>
      <source>Stopped</source>
      <translation>Interrompido</translation>
    </message>
    <message>
      <source>Stove</source>
      <translation>Fogão</translation>
    </message>
    <message>
      <source>Students to projects</source>
      <translation>Alunos em projetos</translation>
    </message>
    <message>
      <source>Such as your name and the exercise</source>
      <translation>Por exemplo, seu nome e o exercício</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <source>Survived %</source>
      <translation>Suportados %</translation>
    </message>
    <message>
      <source>Swap tasks and agents</source>
      <translation>Trocar tarefas e agentes</translation>
    </message>
    <message>
      <source>Swap the agents and the tasks</source>
      <translation>Trocar os agentes pelas tarefas</translation>
    </message>
    <message>
      <source>T&amp;ightness</source>
      <translation>Fator de ca&amp;pacidade</translation>
    </message>
    <message>
      <source>Table 2: the share of the best affinity sets how many tasks move.</source>
      <translation>Tabela 2: a fração da melhor afinidade define quantas tarefas mudam.</translation>
    </message>
    <message>
      <source>Table 3</source>
      <translation>Tabela 3</translation>
    </message>
    <message>
      <source>Table 4</source>
      <translation>Tabela 4</translation>
    </message>
    <message>
      <source>Table of pairs</source>
      <translation>Tabela de pares</translation>
    </message>
    <message>
      <source>Tabu search</source>
      <translation>Busca tabu</translation>
    </message>
    <message>
      <source>Take off the agent</source>
      <translation>Deixar sem agente</translation>
    </message>
    <message>
      <source>Take the role from the selected cells</source>
      <translation>Tirar o papel das células selecionadas</translation>
    </message>
    <message>
      <source>Taking sheet “{sheet}”, not {others}.</source>
      <translation>Foi usada a planilha “{sheet}”, e não {others}.</translation>
    </message>
    <message>
      <source>Taking the best plan under “{key}”.</source>
      <translation>Foi usado o melhor plano em “{key}”.</translation>
    </message>
    <message>
      <source>Taking the plan in use of the saved run.</source>
      <translation>Foi usado o plano em uso da execução salva.</translation>
    </message>
    <message>
      <source>Target gap</source>
      <translation>Desvio-alvo</translation>
    </message>
    <message>
      <source>Target reached</source>
      <translation>Meta atingida</translation>
    </message>
    <message>
      <source>Tas&amp;ks</source>
      <translation>Tare&amp;fas</translation>
    </message>
    <message>
      <source>Task</source>
      <translation>Tarefa</translation>
    </message>
    <message>
      <source>Task names</source>
      <translation>Nomes das tarefas</translation>
    </message>
    <message>
      <source>Task {name}</source>
      <translation>Tarefa {name}</translation>
    </message>
    <message>
      <source>Task {task} cannot be pinned to agent {agent}: that pair is forbidden, or another pin or change rules it out.</source>
      <translation>A tarefa {task} não pode ser fixada no agente {agent}: o par é proibido, ou outra fixação ou mudança o impede.</translation>
    </message>
    <message>
      <source>Task {task} cannot go to {agent}</source>
      <translation>Tarefa {task} não pode ir para {agent}</translation>
    </message>
    <message>
      <source>Task {task} has a cost on agent {agent}, but no weight.</source>
      <translation>A tarefa {task} tem custo no agente {agent}, mas não tem peso.</translation>
    </message>
    <message>
      <source>Task {task} has no weight.</source>
      <translation>A tarefa {task} não tem peso.</translation>
    </message>
    <message>
      <source>Task {task} is cancelled</source>
      <translation>Tarefa {task} foi cancelada</translation>
    </message>
    <message>
      <source>Task {task} is new</source>
      <translation>A tarefa {task} é nova</translation>
    </message>
    <message>
      <source>Task {task} is pinned to {agent}, but is too large for it.</source>
      <translation>A tarefa {task} está fixada em {agent}, mas é grande demais para ele.</translation>
    </message>
    <message>
      <source>Task {task} is pinned to {agent}, but that pair is forbidden.</source>
      <translation>A tarefa {task} está fixada em {agent}, mas esse par é proibido.</translation>
    </message>
    <message>
      <source>Task {task} is pinned to {count} agents, but needs only {needs}.</source>
      <translation>A tarefa {task} está fixada em {count} agentes, mas precisa de apenas {needs}.</translation>
    </message>
    <message>
      <source>Task {task} must go to {agent}</source>
      <translation>Tarefa {task} deve ir para {agent}</translation>
    </message>
    <message>
      <source>Task {task} needs {count} different agents, so it cannot also be kept together with others on one agent.</source>
      <translation>A tarefa {task} precisa de {count} agentes diferentes e, por isso, não pode ficar junto com outras em um só agente.</translation>
    </message>
    <message>
      <source>Task {task} needs {needs} different agents, but only {count} can take it.</source>
      <translation>A tarefa {task} precisa de {needs} agentes diferentes, mas só pode ir para {count}.</translation>
    </message>
    <message>
      <source>Task {task} needs {value} agents; that must be a whole number from 1 to {most}.</source>
      <translation>A tarefa {task} precisa de {value} agentes; o número deve ser inteiro, de 1 a {most}.</translation>
    </message>
    <message>
      <source>Task {task} needs {value} different agents, but the problem has only {count}. If that number is an amount of work, give it as the task's weight.</source>
      <translation>A tarefa {task} precisa de {value} agentes diferentes, mas o problema só tem {count}. Se esse número é uma quantidade de trabalho, informe-o como o peso da tarefa.</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Tarefas</translation>
    </message>
    <message>
      <source>Tasks and agents</source>
      <translation>Tarefas e agentes</translation>
    </message>
    <message>
      <source>Tasks cancelled</source>
      <translation>Tarefas canceladas</translation>
    </message>
    <message>
      <source>Tasks changed since it was adopted: {count}.</source>
      <translation>Tarefas alteradas desde a adoção: {count}.</translation>
    </message>
    <message>
      <source>Tasks left out</source>
      <translation>Tarefas de fora</translation>
    </message>
    <message>
      <source>Tasks moved</source>
      <translation>Tarefas movidas</translation>
    </message>
    <message>
      <source>Tasks that are gone: {names}.</source>
      <translation>Tarefas que saíram: {names}.</translation>
    </message>
    <message>
      <source>Tasks that are left out, at their penalty</source>
      <translation>Tarefas deixadas de fora, com sua penalidade</translation>
    </message>
    <message>
      <source>Tasks that differ: {count}. Dashed is the second.</source>
      <translation>Tarefas que diferem: {count}. O tracejado é a segunda.</translation>
    </message>
    <message>
      <source>Tasks that move: {count}. Dashed is the new plan.</source>
      <translation>Tarefas movidas: {count}. O tracejado é o novo plano.</translation>
    </message>
    <message>
      <source>Tasks that move: {count}. New tasks placed: {placed}. Dashed is the new plan.</source>
      <translation>Tarefas movidas: {count}. Tarefas novas alocadas: {placed}. O tracejado é o novo plano.</translation>
    </message>
    <message>
      <source>Tasks without an agent</source>
      <translation>Tarefas sem agente</translation>
    </message>
    <message>
      <source>Tasks {one} and {other} are to be kept both together and apart.</source>
      <translation>As tarefas {one} e {other} teriam de ficar juntas e separadas ao mesmo tempo.</translation>
    </message>
    <message>
      <source>Tasks: {names}</source>
      <translation>Tarefas: {names}</translation>
    </message>
    <message>
      <source>Te&amp;xt size</source>
      <translation>Tamanho do te&amp;xto</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <source>Template: {name}</source>
      <translation>Modelo: {name}</translation>
    </message>
    <message>
      <source>Tenure</source>
      <translation>Prazo tabu</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Teste</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Testes</translation>
    </message>
    <message>
      <source>That does not show that they are equally good.</source>
      <translation>Isso não mostra que sejam igualmente boas.</translation>
    </message>
    <message>
      <source>That is with the locks kept. Taking some off may be enough.</source>
      <translation>Isso vale com as travas mantidas. Tirar algumas pode bastar.</translation>
    </message>
    <message>
      <source>That no fallback is better, or that there is none.</source>
      <translation>Que nenhuma alternativa é melhor, ou que não há nenhuma.</translation>
    </message>
    <message>
      <source>The JSON is nested too deeply, or has an absurd number.</source>
      <translation>O JSON tem níveis demais, ou um número absurdo.</translation>
    </message>
    <message>
      <source>The OR-Library problems are in the library.</source>
      <translation>Os problemas da OR-Library estão na biblioteca.</translation>
    </message>
    <message>
      <source>The agent that uses the greatest share of a capacity or limit, and that share.</source>
      <translation>O agente que usa a maior fração de uma capacidade ou de um limite, e essa fração.</translation>
    </message>
    <message>
      <source>The agents and the tasks have changed places. These cannot carry over, and were cleared: {parts}. Undo brings them back.</source>
      <translation>Agentes e tarefas trocaram de lugar. Estes itens não podem ser aproveitados e foram apagados: {parts}. Desfazer os traz de volta.</translation>
    </message>
    <message>
      <source>The agents are the</source>
      <translation>Os agentes são as</translation>
    </message>
    <message>
      <source>The agents must have at least {wanted} in all, but the tasks add up to only {offered}.</source>
      <translation>Os agentes devem ter no mínimo {wanted} no total, mas as tarefas somam só {offered}.</translation>
    </message>
    <message>
      <source>The agents were taken from {used}. The names in {others} were not read.</source>
      <translation>Os agentes foram lidos de {used}. Os nomes em {others} não foram lidos.</translation>
    </message>
    <message>
      <source>The antibody on show is not a solution. Select one that is.</source>
      <translation>O anticorpo exibido não é uma solução. Selecione um que seja.</translation>
    </message>
    <message>
      <source>The best fallback's total, less that of the plan in use.</source>
      <translation>O total da melhor alternativa, menos o do plano em uso.</translation>
    </message>
    <message>
      <source>The best partial plan found comes to {value}, without {count} of the required tasks.</source>
      <translation>O melhor plano parcial encontrado soma {value}, sem {count} das tarefas obrigatórias.</translation>
    </message>
    <message>
      <source>The best plan appears here when the run ends.</source>
      <translation>O melhor plano aparece aqui quando a execução termina.</translation>
    </message>
    <message>
      <source>The best plan found with that room, against the best found without it</source>
      <translation>O melhor plano encontrado com essa folga, contra o melhor sem ela</translation>
    </message>
    <message>
      <source>The best plan is {finding}.</source>
      <translation>Melhor plano: {finding}.</translation>
    </message>
    <message>
      <source>The budgets are unequal, so a lead may come from more effort: on {problem}, “{label}” stopped at {count} generations after {short} s, while “{rival}” ran for {long} s.</source>
      <translation>Os orçamentos são desiguais, e uma vantagem pode vir de mais esforço: em {problem}, “{label}” parou em {count} gerações, após {short} s, enquanto “{rival}” rodou por {long} s.</translation>
    </message>
    <message>
      <source>The budgets are unequal, so a lead may come from more effort: {budgets}.</source>
      <translation>Os orçamentos são desiguais, e uma vantagem pode vir de mais esforço: {budgets}.</translation>
    </message>
    <message>
      <source>The capacities are missing.</source>
      <translation>Faltam as capacidades.</translation>
    </message>
    <message>
      <source>The capacities cannot hold all the tasks, however they are shared out.</source>
      <translation>As capacidades não comportam todas as tarefas, qualquer que seja a distribuição.</translation>
    </message>
    <message>
      <source>The capacity of agent {agent} is {value}; it must be a number, 0 or more.</source>
      <translation>A capacidade do agente {agent} é {value}; deve ser um número, 0 ou maior.</translation>
    </message>
    <message>
      <source>The cells reach as far as {place}, which is over the limit of {limit:,} cells.</source>
      <translation>As células vão até {place}, o que passa do limite de {limit:,} células.</translation>
    </message>
    <message>
      <source>The change to the whole plan, with the moves that make room</source>
      <translation>A variação do plano inteiro, com as trocas que abrem espaço</translation>
    </message>
    <message>
      <source>The check was cancelled before it finished.</source>
      <translation>A verificação foi cancelada antes de terminar.</translation>
    </message>
    <message>
      <source>The clone ({new}) beats its parent ({old}) and replaces it.</source>
      <translation>O clone ({new}) supera o pai ({old}) e o substitui.</translation>
    </message>
    <message>
      <source>The clone ({new}) is no better than its parent ({old}), which stays.</source>
      <translation>O clone ({new}) não supera o pai ({old}), que permanece.</translation>
    </message>
    <message>
      <source>The connection to the Dask scheduler at {address} was lost. The finished runs are saved, and the experiment can be continued.</source>
      <translation>A conexão com o escalonador do Dask em {address} foi perdida. As rodadas concluídas estão salvas, e o experimento pode ser continuado.</translation>
    </message>
    <message>
      <source>The cost of task {task} on agent {agent} is {value}; it must be between -1e15 and 1e15.</source>
      <translation>O custo da tarefa {task} no agente {agent} é {value}; deve estar entre -1e15 e 1e15.</translation>
    </message>
    <message>
      <source>The details are in {path}.</source>
      <translation>Os detalhes estão em {path}.</translation>
    </message>
    <message>
      <source>The exact solver HiGHS failed ({cause}), so it proved nothing. The plans are unchanged.</source>
      <translation>O resolvedor exato HiGHS falhou ({cause}) e, por isso, nada provou. Os planos não mudaram.</translation>
    </message>
    <message>
      <source>The experiment cannot be sent to a worker process ({cause}).</source>
      <translation>O experimento não pode ser enviado a um processo de trabalho ({cause}).</translation>
    </message>
    <message>
      <source>The experiment uses a class that the script defines, so each worker process must import the script. Save it as a file, define the class at its top level, and call run_experiment under if __name__ == "__main__".</source>
      <translation>O experimento usa uma classe definida no script, e por isso cada processo de trabalho precisa importá-lo. Salve-o em um arquivo, defina a classe no nível superior e chame run_experiment sob if __name__ == "__main__".</translation>
    </message>
    <message>
      <source>The fallback comes to {value} ({extra}).</source>
      <translation>A alternativa soma {value} ({extra}).</translation>
    </message>
    <message>
      <source>The feasible method lets a task draw among the k agents on which it weighs least. A small k fits more often; a large k gives more variety. That method also replaces infeasible and suppressed antibodies.</source>
      <translation>No método factível, a tarefa sorteia entre os k agentes em que pesa menos. Um k pequeno cabe mais vezes; um k grande dá mais variedade. Esse método também substitui os anticorpos infactíveis e os suprimidos.</translation>
    </message>
    <message>
      <source>The fewest moves found to do, and what that fallback changes in the total.</source>
      <translation>O menor número de trocas encontrado, e quanto essa alternativa muda o total.</translation>
    </message>
    <message>
      <source>The file has no sheet “{sheet}”.</source>
      <translation>O arquivo não tem a planilha “{sheet}”.</translation>
    </message>
    <message>
      <source>The file holds no lines of numbers.</source>
      <translation>O arquivo não tem linhas de números.</translation>
    </message>
    <message>
      <source>The file holds no plan.</source>
      <translation>O arquivo não contém nenhum plano.</translation>
    </message>
    <message>
      <source>The file holds {count} plans; taking the first.</source>
      <translation>O arquivo contém {count} planos; foi usado o primeiro.</translation>
    </message>
    <message>
      <source>The file is damaged ({cause}).</source>
      <translation>O arquivo está danificado ({cause}).</translation>
    </message>
    <message>
      <source>The file is larger than the limit of 1 GB.</source>
      <translation>O arquivo passa do limite de 1 GB.</translation>
    </message>
    <message>
      <source>The file lacks a table that the mapping was made for.</source>
      <translation>Falta no arquivo uma tabela para a qual o mapeamento foi feito.</translation>
    </message>
    <message>
      <source>The format in {place} shows “{text}”, which is no known unit. The numbers were read without it.</source>
      <translation>O formato em {place} mostra “{text}”, que não é uma unidade conhecida. Os números foram lidos sem isso.</translation>
    </message>
    <message>
      <source>The formula in {place} was read as 0, but may never have been calculated.</source>
      <translation>A fórmula em {place} foi lida como 0, mas talvez nunca tenha sido calculada.</translation>
    </message>
    <message>
      <source>The heading “{heading}” is not in {place}.</source>
      <translation>O título “{heading}” não está em {place}.</translation>
    </message>
    <message>
      <source>The key “{key}” is given twice.</source>
      <translation>A chave “{key}” aparece duas vezes.</translation>
    </message>
    <message>
      <source>The key “{key}” is missing.</source>
      <translation>Falta a chave “{key}”.</translation>
    </message>
    <message>
      <source>The keys “{first}” and “{second}” both give the {argument}.</source>
      <translation>As chaves “{first}” e “{second}” dão a mesma coisa: {argument}.</translation>
    </message>
    <message>
      <source>The last plan in use that was kept on closing</source>
      <translation>O último plano em uso guardado ao fechar</translation>
    </message>
    <message>
      <source>The latest intact copy was opened instead.</source>
      <translation>Em vez disso, foi aberta a cópia intacta mais recente.</translation>
    </message>
    <message>
      <source>The layout expected is: the number of problems (optional); then for each, the numbers of agents and of tasks, the costs agent by agent, the weights likewise, and the capacities.</source>
      <translation>O formato esperado é: o número de problemas (opcional); depois, para cada um, os números de agentes e de tarefas, os custos agente por agente, os pesos do mesmo modo e as capacidades.</translation>
    </message>
    <message>
      <source>The least of agent {agent}, {least}, is above its most, {most}.</source>
      <translation>O mínimo do agente {agent}, {least}, é maior que seu máximo, {most}.</translation>
    </message>
    <message>
      <source>The least that each agent must take.</source>
      <translation>O mínimo que cada agente deve receber.</translation>
    </message>
    <message>
      <source>The local search is switched off, so the clone stays as it is.</source>
      <translation>A busca local está desligada, então o clone fica como está.</translation>
    </message>
    <message>
      <source>The mapping was not remembered. {cause}</source>
      <translation>O mapeamento não foi lembrado. {cause}</translation>
    </message>
    <message>
      <source>The mapping was saved.</source>
      <translation>O mapeamento foi salvo.</translation>
    </message>
    <message>
      <source>The most plans in the set: the best different ones that the search has met.</source>
      <translation>O máximo de planos no conjunto: os melhores planos distintos que a busca encontrou.</translation>
    </message>
    <message>
      <source>The most plans in the set: the best, a fallback for the loss of each of its pairs or for a cut in an agent's capacity, and good plans far from the others.</source>
      <translation>O máximo de planos no conjunto: o melhor, uma alternativa para a perda de cada um de seus pares ou para um corte na capacidade de um agente, e bons planos distantes dos demais.</translation>
    </message>
    <message>
      <source>The most that each agent can take.</source>
      <translation>O máximo que cada agente pode receber.</translation>
    </message>
    <message>
      <source>The names could be of either kind; the tasks were taken to come first.</source>
      <translation>Os nomes podem ser de tarefas ou de agentes; considerou-se que as tarefas vêm primeiro.</translation>
    </message>
    <message>
      <source>The names do not tell which are the costs, weights and capacities: {names}.</source>
      <translation>Os nomes não indicam quais são os custos, os pesos e as capacidades: {names}.</translation>
    </message>
    <message>
      <source>The next file with the same headings opens at once, read in this way.</source>
      <translation>O próximo arquivo com os mesmos cabeçalhos abre direto, lido desta forma.</translation>
    </message>
    <message>
      <source>The number of configurations</source>
      <translation>O número de configurações</translation>
    </message>
    <message>
      <source>The number of runs</source>
      <translation>O número de rodadas</translation>
    </message>
    <message>
      <source>The numbers are those of a known problem that is usually maximised, so this is too. Some copies are meant to be minimised: choose the sense (--sense min) for that.</source>
      <translation>Os números são os de um problema conhecido que costuma ser maximizado, e este também será. Algumas cópias devem ser minimizadas: para isso, escolha o sentido (--sense min).</translation>
    </message>
    <message>
      <source>The numbers go</source>
      <translation>Os números vêm</translation>
    </message>
    <message>
      <source>The numbers in {rates} are per {unit}, so exactly one limit must have weights in that unit.</source>
      <translation>Os números em {rates} são por {unit}, então exatamente um limite deve ter pesos nessa unidade.</translation>
    </message>
    <message>
      <source>The numbers in {rates} were read as rates (per {unit}), and multiplied by those in {weights}.</source>
      <translation>Os números em {rates} foram lidos como taxas (por {unit}) e multiplicados pelos de {weights}.</translation>
    </message>
    <message>
      <source>The numbers of this table may not be negative.</source>
      <translation>Os números desta tabela não podem ser negativos.</translation>
    </message>
    <message>
      <source>The numbers were read agent by agent, though there are as many lines as tasks. If each line has a task's costs and then its weights, use --agents-as columns.</source>
      <translation>Os números foram lidos agente por agente, embora haja tantas linhas quanto tarefas. Se cada linha traz os custos de uma tarefa e depois seus pesos, use --agents-as columns.</translation>
    </message>
    <message>
      <source>The order depends on the problem: “{ahead}” is better than “{behind}” on {problem}, and worse on {other}.</source>
      <translation>A ordem depende do problema: “{ahead}” é melhor que “{behind}” em {problem} e pior em {other}.</translation>
    </message>
    <message>
      <source>The order depends on the problem: “{ahead}” is better than “{behind}” on {problem}, though worse overall.</source>
      <translation>A ordem depende do problema: “{ahead}” é melhor que “{behind}” em {problem}, embora seja pior no conjunto.</translation>
    </message>
    <message>
      <source>The paper's algorithm, with a function for each operator</source>
      <translation>O algoritmo do artigo, com uma função por operador</translation>
    </message>
    <message>
      <source>The paper's method cannot handle fixed costs, because it values each task's move by itself. Use the enhanced method.</source>
      <translation>O método do artigo não trata custos fixos, pois avalia o movimento de cada tarefa isoladamente. Use o método aprimorado.</translation>
    </message>
    <message>
      <source>The paper's method is the one to study. The enhanced method finds better plans, keeps fallbacks, and proves how far from optimal it can be. The others are classical rivals to compare them with.</source>
      <translation>O método do artigo é o indicado para estudar. O método aprimorado encontra planos melhores, guarda alternativas e prova a que distância do ótimo pode estar. Os demais são rivais clássicos, para comparação.</translation>
    </message>
    <message>
      <source>The paper's sizes</source>
      <translation>Tamanhos do artigo</translation>
    </message>
    <message>
      <source>The pasted block replaced the problem, with {agents} agents and {tasks} tasks. Undo brings the old one back.</source>
      <translation>O bloco colado substituiu o problema, com {agents} agentes e {tasks} tarefas. Desfazer traz o anterior de volta.</translation>
    </message>
    <message>
      <source>The pasted text is not a table ({cause}).</source>
      <translation>O texto colado não é uma tabela ({cause}).</translation>
    </message>
    <message>
      <source>The penalty of task {task} is {value}; it must be between -1e15 and 1e15.</source>
      <translation>A penalidade da tarefa {task} é {value}; deve estar entre -1e15 e 1e15.</translation>
    </message>
    <message>
      <source>The places that it beats, at the 5% level after Holm's correction.</source>
      <translation>As posições que ela vence, ao nível de 5% após a correção de Holm.</translation>
    </message>
    <message>
      <source>The places that these runs cannot tell it from. They need not be equally good.</source>
      <translation>As posições das quais estas rodadas não permitem distingui-la. Não são necessariamente igualmente boas.</translation>
    </message>
    <message>
      <source>The plain numbers in {place} were read as written, so {number} counts as {percent}%.</source>
      <translation>Os números sem unidade em {place} foram lidos como estão escritos, então {number} vale {percent}%.</translation>
    </message>
    <message>
      <source>The plain numbers in {place} were read in {unit}.</source>
      <translation>Os números sem unidade em {place} foram lidos em {unit}.</translation>
    </message>
    <message>
      <source>The plan breaks a rule. {fault}</source>
      <translation>O plano viola uma regra. {fault}</translation>
    </message>
    <message>
      <source>The plan breaks rules, so each row also repairs it. To see the cost of this move alone, press Repair first.</source>
      <translation>O plano viola regras, por isso cada linha também o repara. Para ver o custo só deste movimento, use Reparar antes.</translation>
    </message>
    <message>
      <source>The plan does not have one entry for each of “tasks”.</source>
      <translation>O plano não tem uma entrada para cada item de “tasks”.</translation>
    </message>
    <message>
      <source>The plan has only {count} pages.</source>
      <translation>O plano tem apenas {count} páginas.</translation>
    </message>
    <message>
      <source>The plan in use</source>
      <translation>O plano em uso</translation>
    </message>
    <message>
      <source>The plan in use ({value})</source>
      <translation>O plano em uso ({value})</translation>
    </message>
    <message>
      <source>The plan in use ({value}), which breaks rules</source>
      <translation>O plano em uso ({value}), que viola regras</translation>
    </message>
    <message>
      <source>The plan in use belongs to another problem.</source>
      <translation>O plano em uso é de outro problema.</translation>
    </message>
    <message>
      <source>The plan in use breaks a rule. Repair it first.</source>
      <translation>O plano em uso viola uma regra. Repare-o primeiro.</translation>
    </message>
    <message>
      <source>The plan in use does not hold.</source>
      <translation>O plano em uso não se mantém.</translation>
    </message>
    <message>
      <source>The plan in use holds, at {value}.</source>
      <translation>O plano em uso se mantém, com {value}.</translation>
    </message>
    <message>
      <source>The plan in {name} is now in use.</source>
      <translation>O plano de {name} agora está em uso.</translation>
    </message>
    <message>
      <source>The plan of What if</source>
      <translation>O plano do E se</translation>
    </message>
    <message>
      <source>The plan on show ({value})</source>
      <translation>O plano exibido ({value})</translation>
    </message>
    <message>
      <source>The plan still holds, so no task needs to move.</source>
      <translation>O plano continua válido, então nenhuma tarefa precisa mudar.</translation>
    </message>
    <message>
      <source>The plan was kept from “{name}”.</source>
      <translation>O plano foi mantido de “{name}”.</translation>
    </message>
    <message>
      <source>The printer could not be started.</source>
      <translation>Não foi possível iniciar a impressora.</translation>
    </message>
    <message>
      <source>The problem has edits that are not saved.</source>
      <translation>O problema tem alterações não salvas.</translation>
    </message>
    <message>
      <source>The problem has {count} limits, and may have at most {most}. One limit already holds for every agent, each with its own least and most.</source>
      <translation>O problema tem {count} limites, e pode ter no máximo {most}. Um limite já vale para todos os agentes, cada um com seu mínimo e seu máximo.</translation>
    </message>
    <message>
      <source>The problem is a maximisation. This file minimises the negated total,</source>
      <translation>O problema é de maximização. Este arquivo minimiza o total com o sinal trocado,</translation>
    </message>
    <message>
      <source>The problem must be one Instance.</source>
      <translation>O problema deve ser uma única Instance.</translation>
    </message>
    <message>
      <source>The rank of the best plan in the set that survives it.</source>
      <translation>A posição do melhor plano do conjunto que resiste a ele.</translation>
    </message>
    <message>
      <source>The remembered mapping does not fit, so this is a new guess.</source>
      <translation>O mapeamento lembrado não serve, e por isso esta é uma nova dedução.</translation>
    </message>
    <message>
      <source>The rows least_L_A and most_L_A are the ends of limit L for agent A.</source>
      <translation>As linhas least_L_A e most_L_A são o mínimo e o máximo do limite L para o agente A.</translation>
    </message>
    <message>
      <source>The rules that the move breaks</source>
      <translation>As regras que a troca viola</translation>
    </message>
    <message>
      <source>The run has a plan at {value}; tasks that move: {count}.</source>
      <translation>A execução tem um plano de {value}; tarefas que mudam: {count}.</translation>
    </message>
    <message>
      <source>The same seed gives the same problem.</source>
      <translation>A mesma semente gera o mesmo problema.</translation>
    </message>
    <message>
      <source>The scheduler at {address} has no workers.</source>
      <translation>O escalonador em {address} não tem workers.</translation>
    </message>
    <message>
      <source>The search keeps the locks, wherever the disruption allows.</source>
      <translation>A busca mantém as travas, sempre que o imprevisto permite.</translation>
    </message>
    <message>
      <source>The searches for fallbacks kept the locked tasks in place.</source>
      <translation>As buscas de alternativas mantiveram no lugar as tarefas travadas.</translation>
    </message>
    <message>
      <source>The set</source>
      <translation>O conjunto</translation>
    </message>
    <message>
      <source>The set alone has a fallback for {covered} of {count}.</source>
      <translation>O conjunto sozinho tem alternativa para {covered} de {count}.</translation>
    </message>
    <message>
      <source>The set holds no fallback, and this row has not been searched yet.</source>
      <translation>O conjunto não tem alternativa, e ainda não houve busca para esta linha.</translation>
    </message>
    <message>
      <source>The share of tasks that go to another agent than in the best solution.</source>
      <translation>A fração das tarefas que vão para outro agente que na melhor solução.</translation>
    </message>
    <message>
      <source>The share of the temperature that is lost in a generation. Once it is down to a tenth, the search is heated again.</source>
      <translation>A fração da temperatura que se perde em uma geração. Quando ela cai a um décimo, a busca é reaquecida.</translation>
    </message>
    <message>
      <source>The share of the trail that is renewed in a generation. More makes the ants agree sooner. At 0% they learn nothing.</source>
      <translation>A fração da trilha que é renovada em uma geração. Com mais, as formigas concordam mais cedo. Em 0%, elas não aprendem nada.</translation>
    </message>
    <message>
      <source>The size of {array} does not fit {costs}.</source>
      <translation>O tamanho de {array} não combina com {costs}.</translation>
    </message>
    <message>
      <source>The table ends before {place}.</source>
      <translation>A tabela termina antes de {place}.</translation>
    </message>
    <message>
      <source>The tasks of a group all go to one agent, or are all left out.</source>
      <translation>As tarefas de um grupo vão todas para o mesmo agente, ou ficam todas de fora.</translation>
    </message>
    <message>
      <source>The toolbox uses the name “{name}” itself. Choose another.</source>
      <translation>O próprio programa usa o nome “{name}”. Escolha outro.</translation>
    </message>
    <message>
      <source>The total cost or profit, which the paper calls affinity.</source>
      <translation>O custo ou lucro total, que o artigo chama de afinidade.</translation>
    </message>
    <message>
      <source>The version of {package} is {theirs} on {machine} but {ours} here. Install the same one everywhere.</source>
      <translation>A versão de {package} é {theirs} em {machine}, mas {ours} aqui. Instale a mesma em todas as máquinas.</translation>
    </message>
    <message>
      <source>The weight of task {task} on agent {agent} is {value}; it must be from 0 to 1e15.</source>
      <translation>O peso da tarefa {task} no agente {agent} é {value}; deve estar entre 0 e 1e15.</translation>
    </message>
    <message>
      <source>The weights of “{name}” differ from agent to agent.</source>
      <translation>Os pesos de “{name}” variam de um agente para outro.</translation>
    </message>
    <message>
      <source>The workbook's part {part} unpacks to {size:,} MB, far more than so small a file should hold. Copy the tables into a new xlsx file, or save them as CSV.</source>
      <translation>A parte {part} da pasta de trabalho ocupa {size:,} MB descompactada, muito mais do que um arquivo tão pequeno deveria conter. Copie as tabelas para um novo arquivo xlsx ou salve-as como CSV.</translation>
    </message>
    <message>
      <source>The {method} method has no setting “{name}”. It has: {names}.</source>
      <translation>O método {method} não tem o parâmetro “{name}”. Ele tem: {names}.</translation>
    </message>
    <message>
      <source>The {what} are too large to add up exactly. Use a larger unit, and forbid a pair instead of giving it a huge value.</source>
      <translation>Os {what} são grandes demais para uma soma exata. Use uma unidade maior, e proíba o par em vez de dar a ele um valor enorme.</translation>
    </message>
    <message>
      <source>There are values as far out as {place}, with little but blanks or repeats on the way. Delete the cells outside the tables, or move the tables closer together.</source>
      <translation>Há valores até {place}, com quase só células vazias ou repetidas no caminho. Exclua as células fora das tabelas ou aproxime as tabelas.</translation>
    </message>
    <message>
      <source>There are {count} copies. Yes opens the latest, and puts the rest under Earlier runs.</source>
      <translation>Há {count} cópias. Sim abre a mais recente e põe as demais em Execuções anteriores.</translation>
    </message>
    <message>
      <source>There is already a “{name}”.</source>
      <translation>Já existe “{name}”.</translation>
    </message>
    <message>
      <source>There is no agent “{name}”.</source>
      <translation>Não existe o agente “{name}”.</translation>
    </message>
    <message>
      <source>There is no limit “{name}”.</source>
      <translation>Não existe o limite “{name}”.</translation>
    </message>
    <message>
      <source>There is no plan to start from.</source>
      <translation>Não há plano de partida.</translation>
    </message>
    <message>
      <source>There is no table to paste. Copy cells from a spreadsheet first.</source>
      <translation>Não há tabela para colar. Copie antes as células de uma planilha.</translation>
    </message>
    <message>
      <source>There is no task “{name}”.</source>
      <translation>Não existe a tarefa “{name}”.</translation>
    </message>
    <message>
      <source>There is not enough memory for this problem with these settings.</source>
      <translation>Não há memória suficiente para este problema com estes parâmetros.</translation>
    </message>
    <message>
      <source>There is nothing to paste.</source>
      <translation>Não há nada para colar.</translation>
    </message>
    <message>
      <source>There was no time to look for remedies. Replan with this change for them.</source>
      <translation>Não houve tempo para procurar saídas. Replaneje com esta mudança para obtê-las.</translation>
    </message>
    <message>
      <source>These changes would do, if all are made: {changes}.</source>
      <translation>Estas mudanças bastariam, se todas forem feitas: {changes}.</translation>
    </message>
    <message>
      <source>These keys were not read: {keys}.</source>
      <translation>Estas chaves não foram lidas: {keys}.</translation>
    </message>
    <message>
      <source>These lines have words among their numbers, and were skipped as titles: {lines}.</source>
      <translation>Estas linhas têm palavras entre os números e foram puladas como títulos: {lines}.</translation>
    </message>
    <message>
      <source>These must stay together: {tasks}.</source>
      <translation>Estas devem ficar juntas: {tasks}.</translation>
    </message>
    <message>
      <source>These saved changes conflict with the others, and were left out:</source>
      <translation>Estas mudanças salvas conflitam com as demais e ficaram de fora:</translation>
    </message>
    <message>
      <source>These tasks are kept apart and so need {needs} agents, but only {count} can take them: {names}.</source>
      <translation>Estas tarefas ficam separadas e, por isso, precisam de {needs} agentes, mas só podem ir para {count}: {names}.</translation>
    </message>
    <message>
      <source>These tasks are kept together, but no agent can take them all: {names}.</source>
      <translation>Estas tarefas ficam juntas, mas nenhum agente pode receber todas: {names}.</translation>
    </message>
    <message>
      <source>These variables were not read: {names}.</source>
      <translation>Estas variáveis não foram lidas: {names}.</translation>
    </message>
    <message>
      <source>This JSON is not what `solve --json` or `whatif --json` prints, so it has no plan.</source>
      <translation>Este JSON não é a saída de `solve --json` nem de `whatif --json`, portanto não tem um plano.</translation>
    </message>
    <message>
      <source>This MATLAB file is damaged ({cause}).</source>
      <translation>Este arquivo do MATLAB está danificado ({cause}).</translation>
    </message>
    <message>
      <source>This began as the mapping remembered for these headings.</source>
      <translation>O ponto de partida foi o mapeamento lembrado para estes cabeçalhos.</translation>
    </message>
    <message>
      <source>This cell</source>
      <translation>Esta célula</translation>
    </message>
    <message>
      <source>This experiment was begun with the paper's method limited to {count} generations as well as by time, and keeps that limit. In a new experiment, a time limit alone means the whole time.</source>
      <translation>Este experimento foi iniciado com o método do artigo limitado a {count} gerações, além do tempo, e mantém esse limite. Em um experimento novo, um tempo limite sozinho significa o tempo todo.</translation>
    </message>
    <message>
      <source>This has happened: make its fallback the plan in use.</source>
      <translation>Isto aconteceu: faz da sua alternativa o plano em uso.</translation>
    </message>
    <message>
      <source>This is a claim about these {count} problems taken together, not about each one or about others like them.</source>
      <translation>Isto vale para estes {count} problemas em conjunto, não para cada um deles nem para outros parecidos.</translation>
    </message>
    <message>
      <source>This is a claim about {problem}, not about other problems like it.</source>
      <translation>Isto vale para {problem}, não para outros problemas parecidos.</translation>
    </message>
    <message>
      <source>This is a document in the {kind} format, which ImmunoGAP does not open. Copy its table into a spreadsheet, or paste it into the editor.</source>
      <translation>Este é um documento no formato {kind}, que o ImmunoGAP não abre. Copie a tabela para uma planilha, ou cole-a no editor.</translation>
    </message>
    <message>
      <source>This is a model or its data in the {kind} format, which ImmunoGAP does not open. Put the costs, weights and capacities in a spreadsheet, a CSV file or JSON.</source>
      <translation>Este é um modelo, ou seus dados, no formato {kind}, que o ImmunoGAP não abre. Ponha os custos, pesos e capacidades em uma planilha, um arquivo CSV ou JSON.</translation>
    </message>
    <message>
      <source>This is a saved run. Open it in the window, or use `immunogap resume`.</source>
      <translation>Isto é uma execução salva. Abra-a na janela ou use `immunogap resume`.</translation>
    </message>
    <message>
      <source>This is a script that assigns arrays, as in {kind}, which ImmunoGAP does not run. Paste each array into the editor, or save them as a .mat file or as JSON.</source>
      <translation>Este é um script que define matrizes, como em {kind}, e o ImmunoGAP não o executa. Cole cada matriz no editor, ou salve-as como .mat ou JSON.</translation>
    </message>
    <message>
      <source>This is a version 7.3 file. In MATLAB, save it again with -v7.</source>
      <translation>Este arquivo é da versão 7.3. No MATLAB, salve-o de novo com -v7.</translation>
    </message>
    <message>
      <source>This is a {kind} archive. Unpack it, and open the file inside.</source>
      <translation>Este é um arquivo compactado ({kind}). Descompacte-o e abra o arquivo que está dentro.</translation>
    </message>
    <message>
      <source>This is a {kind} picture, not a text file or a workbook.</source>
      <translation>Esta é uma imagem {kind}, não um arquivo de texto nem uma planilha.</translation>
    </message>
    <message>
      <source>This is data in the {kind} format, which ImmunoGAP does not open. Export its tables as a workbook or as CSV.</source>
      <translation>Estes são dados no formato {kind}, que o ImmunoGAP não abre. Exporte as tabelas como planilha ou CSV.</translation>
    </message>
    <message>
      <source>This is not a file of runs as an experiment writes it, with the columns {columns} and so on, separated by commas.</source>
      <translation>Este não é um arquivo de rodadas como um experimento o grava, com as colunas {columns} etc., separadas por vírgulas.</translation>
    </message>
    <message>
      <source>This is not a saved run, or it is damaged ({cause}).</source>
      <translation>Isto não é uma execução salva, ou está danificado ({cause}).</translation>
    </message>
    <message>
      <source>This is not a text file in UTF-8, UTF-16 or Windows-1252.</source>
      <translation>Este não é um arquivo de texto em UTF-8, UTF-16 ou Windows-1252.</translation>
    </message>
    <message>
      <source>This needs the code of {name}, which came with a file that you opened. Code can do all that you can on this computer, so read it first. Run it?</source>
      <translation>Isto precisa do código de {name}, que veio com um arquivo que você abriu. Um código pode fazer tudo o que você pode neste computador; leia-o antes. Executá-lo?</translation>
    </message>
    <message>
      <source>This plan breaks rules:</source>
      <translation>Este plano viola regras:</translation>
    </message>
    <message>
      <source>This plan is not the best, so some fallbacks improve on it.</source>
      <translation>Este plano não é o melhor, por isso algumas alternativas o superam.</translation>
    </message>
    <message>
      <source>This problem has no capacities to change. Change the most of a limit instead.</source>
      <translation>Este problema não tem capacidades para mudar. Mude o máximo de um limite.</translation>
    </message>
    <message>
      <source>This run was begun by an earlier version, and its method has changed since, so the timeline cannot go back. Its results are intact, and it can go on.</source>
      <translation>Esta execução foi iniciada por uma versão anterior, e seu método mudou desde então; por isso, a linha do tempo não pode voltar. Os resultados estão intactos, e ela pode continuar.</translation>
    </message>
    <message>
      <source>This run's method has changed since, so it cannot be played again.</source>
      <translation>O método desta rodada mudou desde então, e ela não pode ser reproduzida.</translation>
    </message>
    <message>
      <source>This table needs a plan in use, or a finished or paused run.</source>
      <translation>Esta tabela precisa de um plano em uso, ou de uma execução concluída ou pausada.</translation>
    </message>
    <message>
      <source>This view is for the paper's method. Choose it under Parameters.</source>
      <translation>Esta aba é para o método do artigo. Escolha-o em Parâmetros.</translation>
    </message>
    <message>
      <source>This work could not be kept for next time:
{title}

{cause}

Save it somewhere else?</source>
      <translation>Não foi possível guardar este trabalho para a próxima vez:
{title}

{cause}

Salvar em outro lugar?</translation>
    </message>
    <message>
      <source>This work could not be kept for next time:
{title}

{cause}

To save it somewhere else, open it from File &gt; Earlier runs.</source>
      <translation>Não foi possível guardar este trabalho para a próxima vez:
{title}

{cause}

Para salvá-lo em outro lugar, abra-o em Arquivo &gt; Execuções anteriores.</translation>
    </message>
    <message>
      <source>This workbook cannot be read. It may be damaged, locked or too large ({cause}).</source>
      <translation>Não foi possível ler esta pasta de trabalho. Ela pode estar danificada, protegida ou ser grande demais ({cause}).</translation>
    </message>
    <message>
      <source>Those with no fallback found at all</source>
      <translation>Sem nenhuma alternativa encontrada</translation>
    </message>
    <message>
      <source>Those without a fallback in the set</source>
      <translation>Sem alternativa no conjunto</translation>
    </message>
    <message>
      <source>Tightest agent</source>
      <translation>Mais ocupado</translation>
    </message>
    <message>
      <source>Time is up</source>
      <translation>Tempo esgotado</translation>
    </message>
    <message>
      <source>Time limit</source>
      <translation>Tempo limite</translation>
    </message>
    <message>
      <source>Time to target</source>
      <translation>Tempo até o alvo</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>Linha do tempo</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>To correct the colours, select cells and press what they hold.</source>
      <translation>Para corrigir as cores, selecione células e clique no que elas contêm.</translation>
    </message>
    <message>
      <source>To the end</source>
      <translation>Ao fim</translation>
    </message>
    <message>
      <source>Together</source>
      <translation>Juntas</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>Custo total</translation>
    </message>
    <message>
      <source>Total of the plan that was in use</source>
      <translation>Total do plano que estava em uso</translation>
    </message>
    <message>
      <source>Total profit</source>
      <translation>Lucro total</translation>
    </message>
    <message>
      <source>Total, not read</source>
      <translation>Total, não lido</translation>
    </message>
    <message>
      <source>Trade-off</source>
      <translation>Compromisso</translation>
    </message>
    <message>
      <source>Transpose</source>
      <translation>Transpor</translation>
    </message>
    <message>
      <source>Treat {value} as forbidden</source>
      <translation>Tratar {value} como proibido</translation>
    </message>
    <message>
      <source>Two of the limits are named “{name}”.</source>
      <translation>Dois limites têm o nome “{name}”.</translation>
    </message>
    <message>
      <source>Two of the {argument} are named “{name}”.</source>
      <translation>Há dois nomes “{name}” em {argument}.</translation>
    </message>
    <message>
      <source>Type C: cost 10–50, weight 5–25</source>
      <translation>Tipo C: custo 10–50, peso 5–25</translation>
    </message>
    <message>
      <source>Type D (hard): the lighter, the dearer</source>
      <translation>Tipo D (difícil): quanto mais leve, mais caro</translation>
    </message>
    <message>
      <source>Type E (hard): cost inverse to weight</source>
      <translation>Tipo E (difícil): custo inverso ao peso</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <source>Undo {step}</source>
      <translation>Desfazer {step}</translation>
    </message>
    <message>
      <source>Unequal budget</source>
      <translation>Orçamento desigual</translation>
    </message>
    <message>
      <source>Unexpected error: {kind}: {cause}</source>
      <translation>Erro inesperado: {kind}: {cause}</translation>
    </message>
    <message>
      <source>Unfitness</source>
      <translation>Desafinidade</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <source>Units that differ within a limit are converted.</source>
      <translation>Unidades diferentes em um limite são convertidas.</translation>
    </message>
    <message>
      <source>Unknown key “{key}”. The keys are: {keys}.</source>
      <translation>Chave desconhecida: “{key}”. As chaves são: {keys}.</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Destravar</translation>
    </message>
    <message>
      <source>Unpacked, the workbook is over the limit of 2 GB.</source>
      <translation>Descompactada, a pasta de trabalho passa do limite de 2 GB.</translation>
    </message>
    <message>
      <source>Unsaved work from a window that did not close properly</source>
      <translation>Trabalho não salvo de uma janela que não fechou corretamente</translation>
    </message>
    <message>
      <source>Until &amp;generation…</source>
      <translation>Até a &amp;geração…</translation>
    </message>
    <message>
      <source>Until the next &amp;improvement</source>
      <translation>Até a próxima &amp;melhora</translation>
    </message>
    <message>
      <source>Until the next in&amp;jection</source>
      <translation>Até a próxima in&amp;jeção</translation>
    </message>
    <message>
      <source>Used again, it would not give the same problem: ranges are found by their headings, and totals are guessed afresh. Rename any row or column that only looks like a total.</source>
      <translation>Usado de novo, ele não daria o mesmo problema: os intervalos são achados pelos cabeçalhos, e os totais são deduzidos outra vez. Renomeie a linha ou coluna que apenas parece um total.</translation>
    </message>
    <message>
      <source>Vans to hire</source>
      <translation>Vans a alugar</translation>
    </message>
    <message>
      <source>Was on</source>
      <translation>Estava com</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <source>Weights and capacities may not be negative.</source>
      <translation>Pesos e capacidades não podem ser negativos.</translation>
    </message>
    <message>
      <source>Weights count against the capacity and the least with the same name.</source>
      <translation>Os pesos contam para a capacidade e o mínimo de mesmo nome.</translation>
    </message>
    <message>
      <source>What each choice costs or earns. A blank cell forbids the pair.</source>
      <translation>Quanto cada escolha custa ou rende. Uma célula vazia proíbe o par.</translation>
    </message>
    <message>
      <source>What each task adds to the load of its agent.</source>
      <translation>Quanto cada tarefa soma à carga de seu agente.</translation>
    </message>
    <message>
      <source>What ends each of its runs. The configurations did not all get the same effort.</source>
      <translation>O que encerra cada uma de suas rodadas. Nem todas as configurações receberam o mesmo esforço.</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>E se</translation>
    </message>
    <message>
      <source>What is handed out: orders, jobs, courses.</source>
      <translation>O que é distribuído: pedidos, serviços, disciplinas.</translation>
    </message>
    <message>
      <source>What more room would gain ({limit})</source>
      <translation>O que se ganharia com mais folga ({limit})</translation>
    </message>
    <message>
      <source>What more room would gain, by agent</source>
      <translation>O que se ganharia com mais folga, por agente</translation>
    </message>
    <message>
      <source>What the method prints appears here.</source>
      <translation>O que o método imprime aparece aqui.</translation>
    </message>
    <message>
      <source>What to do</source>
      <translation>O que fazer</translation>
    </message>
    <message>
      <source>When the share of distinct antibodies falls below this, the repeats are suppressed and new antibodies are injected. At 0% that never happens, and the repertoire may collapse onto a few solutions.</source>
      <translation>O limiar de diversidade. Quando a fração de anticorpos distintos cai abaixo dele, há supressão dos repetidos e injeção de novos anticorpos. Com 0% isso nunca ocorre, e o repertório pode se reduzir a poucas soluções.</translation>
    </message>
    <message>
      <source>Where each cooling starts, as a share of the usual step in cost between a task's two best agents. At 0%, no move for the worse is taken.</source>
      <translation>Onde cada resfriamento começa, como fração da diferença usual de custo entre os dois melhores agentes de uma tarefa. Em 0%, nenhum movimento de piora é aceito.</translation>
    </message>
    <message>
      <source>Whether the first table holds costs to minimise or profits to maximise. Changing it clears the run.</source>
      <translation>Se a primeira tabela traz custos a minimizar ou lucros a maximizar. Mudá-lo limpa a execução.</translation>
    </message>
    <message>
      <source>Whether the numbers are costs or profits.</source>
      <translation>Se os números são custos ou lucros.</translation>
    </message>
    <message>
      <source>Which are the costs or profits?</source>
      <translation>Quais são os custos ou lucros?</translation>
    </message>
    <message>
      <source>Which capacity does “{least}” go with?</source>
      <translation>A qual capacidade “{least}” se refere?</translation>
    </message>
    <message>
      <source>Which column holds names?</source>
      <translation>Qual coluna contém nomes?</translation>
    </message>
    <message>
      <source>Which is the capacity for “{weights}”?</source>
      <translation>Qual é a capacidade para “{weights}”?</translation>
    </message>
    <message>
      <source>Which is the capacity?</source>
      <translation>Qual é a capacidade?</translation>
    </message>
    <message>
      <source>Which plan?</source>
      <translation>Qual plano?</translation>
    </message>
    <message>
      <source>Which weights does “{most}” limit?</source>
      <translation>Quais pesos “{most}” limita?</translation>
    </message>
    <message>
      <source>Who or what takes them: vans, machines, teachers.</source>
      <translation>Quem os recebe: vans, máquinas, professores.</translation>
    </message>
    <message>
      <source>Why?</source>
      <translation>Por quê?</translation>
    </message>
    <message>
      <source>Why? {task} has no agent</source>
      <translation>Por quê? {task} está sem agente</translation>
    </message>
    <message>
      <source>Why? {task} is locked with {agent}</source>
      <translation>Por quê? {task} está travada com {agent}</translation>
    </message>
    <message>
      <source>Why? {task} is with {agent}</source>
      <translation>Por quê? {task} está com {agent}</translation>
    </message>
    <message>
      <source>Wins %</source>
      <translation>Vitórias %</translation>
    </message>
    <message>
      <source>With the locks kept: {finding}</source>
      <translation>Com as travas mantidas: {finding}</translation>
    </message>
    <message>
      <source>Without an agent: {tasks}.</source>
      <translation>Sem agente: {tasks}.</translation>
    </message>
    <message>
      <source>Work that was kept for this problem could not be read:</source>
      <translation>Não foi possível ler um trabalho guardado para este problema:</translation>
    </message>
    <message>
      <source>Worst</source>
      <translation>Pior</translation>
    </message>
    <message>
      <source>Would gain</source>
      <translation>Ganharia</translation>
    </message>
    <message>
      <source>Writing the file…</source>
      <translation>Gravando o arquivo…</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Your work is still here, and you can save it.</source>
      <translation>Seu trabalho continua aqui, e você pode salvá-lo.</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>&amp;Ampliar</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>&amp;Reduzir</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <source>[The rest of this generation's output is cut.]</source>
      <translation>[O resto da saída desta geração foi cortado.]</translation>
    </message>
    <message>
      <source>a capacity on each agent's line</source>
      <translation>uma capacidade na linha de cada agente</translation>
    </message>
    <message>
      <source>a cell lies outside sheet “{sheet}”</source>
      <translation>uma célula está fora da planilha “{sheet}”</translation>
    </message>
    <message>
      <source>a formula that was never calculated</source>
      <translation>uma fórmula que nunca foi calculada</translation>
    </message>
    <message>
      <source>a frame marks a change</source>
      <translation>a moldura marca uma mudança</translation>
    </message>
    <message>
      <source>a further capacity</source>
      <translation>mais uma capacidade</translation>
    </message>
    <message>
      <source>a limit can have only one kind of least.</source>
      <translation>um limite só pode ter um tipo de mínimo.</translation>
    </message>
    <message>
      <source>a line a task, for the costs and again for the weights; then the capacities</source>
      <translation>uma linha por tarefa, para os custos e de novo para os pesos; por fim as capacidades</translation>
    </message>
    <message>
      <source>a line a task, with its costs and then its weights; then the capacities</source>
      <translation>uma linha por tarefa, com seus custos e depois seus pesos; por fim as capacidades</translation>
    </message>
    <message>
      <source>a name is missing.</source>
      <translation>falta um nome.</translation>
    </message>
    <message>
      <source>a number of tasks</source>
      <translation>um número de tarefas</translation>
    </message>
    <message>
      <source>a timetable: no agent gets two tasks at the same time</source>
      <translation>um quadro de horários: nenhum agente recebe duas tarefas no mesmo horário</translation>
    </message>
    <message>
      <source>about {value}</source>
      <translation>cerca de {value}</translation>
    </message>
    <message>
      <source>adopting a plan</source>
      <translation>adotar um plano</translation>
    </message>
    <message>
      <source>affinity {affinity} and unfitness {unfitness}</source>
      <translation>afinidade {affinity} e desafinidade {unfitness}</translation>
    </message>
    <message>
      <source>agent</source>
      <translation>agente</translation>
    </message>
    <message>
      <source>agent by agent, with the lines wrapped</source>
      <translation>agente por agente, com as linhas quebradas</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <source>always</source>
      <translation>sempre</translation>
    </message>
    <message>
      <source>an agent in each column</source>
      <translation>um agente em cada coluna</translation>
    </message>
    <message>
      <source>an agent on each row</source>
      <translation>um agente em cada linha</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>e mais {count}</translation>
    </message>
    <message>
      <source>antibody</source>
      <translation>anticorpo</translation>
    </message>
    <message>
      <source>any</source>
      <translation>livre</translation>
    </message>
    <message>
      <source>at least {value}</source>
      <translation>no mínimo {value}</translation>
    </message>
    <message>
      <source>at least {value} if used</source>
      <translation>no mínimo {value}, se usado</translation>
    </message>
    <message>
      <source>at most {gap} from optimal</source>
      <translation>a no máximo {gap} do ótimo</translation>
    </message>
    <message>
      <source>at most {value}</source>
      <translation>no máximo {value}</translation>
    </message>
    <message>
      <source>best</source>
      <translation>melhor</translation>
    </message>
    <message>
      <source>best known {value}</source>
      <translation>melhor conhecido {value}</translation>
    </message>
    <message>
      <source>bound</source>
      <translation>limitante</translation>
    </message>
    <message>
      <source>broken rules: {count}</source>
      <translation>regras violadas: {count}</translation>
    </message>
    <message>
      <source>busiest agent's load</source>
      <translation>maior carga</translation>
    </message>
    <message>
      <source>cancelled</source>
      <translation>canceladas</translation>
    </message>
    <message>
      <source>capacity</source>
      <translation>capacidade</translation>
    </message>
    <message>
      <source>cells {cells}</source>
      <translation>células {cells}</translation>
    </message>
    <message>
      <source>changing the problem</source>
      <translation>alterar o problema</translation>
    </message>
    <message>
      <source>clone it z times (if infeasible, create z new ones)</source>
      <translation>clonar z vezes (se infactível, criar z novos)</translation>
    </message>
    <message>
      <source>coloured by agent</source>
      <translation>cor por agente</translation>
    </message>
    <message>
      <source>configuration</source>
      <translation>configuração</translation>
    </message>
    <message>
      <source>cost {value}</source>
      <translation>custo {value}</translation>
    </message>
    <message>
      <source>costs</source>
      <translation>custos</translation>
    </message>
    <message>
      <source>costs must be a table: a row an agent, a column a task.</source>
      <translation>costs deve ser uma tabela: uma linha por agente, uma coluna por tarefa.</translation>
    </message>
    <message>
      <source>different tasks, named by “{column}” and “{names}”</source>
      <translation>tarefas diferentes, identificadas por “{column}” e “{names}”</translation>
    </message>
    <message>
      <source>distance in the set</source>
      <translation>distância média</translation>
    </message>
    <message>
      <source>distances</source>
      <translation>distâncias</translation>
    </message>
    <message>
      <source>distinct plans</source>
      <translation>planos distintos</translation>
    </message>
    <message>
      <source>drop these rules: {rules}</source>
      <translation>abandonar estas regras: {rules}</translation>
    </message>
    <message>
      <source>equals the {known}</source>
      <translation>igual ao {known}</translation>
    </message>
    <message>
      <source>evening out</source>
      <translation>equilibrar</translation>
    </message>
    <message>
      <source>exit code {code}</source>
      <translation>código de saída {code}</translation>
    </message>
    <message>
      <source>expected a number, 0 or more.</source>
      <translation>esperava-se um número, 0 ou mais.</translation>
    </message>
    <message>
      <source>expected a number, found “{text}”.</source>
      <translation>esperava-se um número, mas há “{text}”.</translation>
    </message>
    <message>
      <source>expected a whole number, 1 or more.</source>
      <translation>esperava-se um número inteiro, 1 ou mais.</translation>
    </message>
    <message>
      <source>fixed cost {value}, paid if it is used</source>
      <translation>custo fixo {value}, pago se for usado</translation>
    </message>
    <message>
      <source>fixed costs</source>
      <translation>custos fixos</translation>
    </message>
    <message>
      <source>fixed {value}</source>
      <translation>fixo {value}</translation>
    </message>
    <message>
      <source>for each antibody of the repertoire:</source>
      <translation>para cada anticorpo do repertório:</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>proibido</translation>
    </message>
    <message>
      <source>forbidden must hold only true and false.</source>
      <translation>forbidden deve conter só true e false.</translation>
    </message>
    <message>
      <source>forbidden pairs: {count}</source>
      <translation>pares proibidos: {count}</translation>
    </message>
    <message>
      <source>forbidden_value must be a number.</source>
      <translation>forbidden_value deve ser um número.</translation>
    </message>
    <message>
      <source>full speed</source>
      <translation>máxima</translation>
    </message>
    <message>
      <source>generation</source>
      <translation>geração</translation>
    </message>
    <message>
      <source>generations</source>
      <translation>gerações</translation>
    </message>
    <message>
      <source>groups kept apart: {count}</source>
      <translation>grupos de tarefas separadas: {count}</translation>
    </message>
    <message>
      <source>groups kept together: {count}</source>
      <translation>grupos de tarefas juntas: {count}</translation>
    </message>
    <message>
      <source>higher is better</source>
      <translation>quanto maior, melhor</translation>
    </message>
    <message>
      <source>history</source>
      <translation>histórico</translation>
    </message>
    <message>
      <source>if diversity &lt; l: suppress the repeats</source>
      <translation>se diversidade &lt; l: supressão dos repetidos</translation>
    </message>
    <message>
      <source>if_used must be true or false.</source>
      <translation>if_used deve ser true ou false.</translation>
    </message>
    <message>
      <source>improving</source>
      <translation>melhorar</translation>
    </message>
    <message>
      <source>in the file</source>
      <translation>no arquivo</translation>
    </message>
    <message>
      <source>in the set</source>
      <translation>do conjunto</translation>
    </message>
    <message>
      <source>in xls and xlsb, a cell that shows 60% cannot be told from one that shows 0.6. Save the file as xlsx.</source>
      <translation>em xls e xlsb, uma célula que mostra 60% não se distingue de uma que mostra 0,6. Salve o arquivo como xlsx.</translation>
    </message>
    <message>
      <source>infeasible</source>
      <translation>infactível</translation>
    </message>
    <message>
      <source>inject new antibodies in their place</source>
      <translation>injetar novos anticorpos no lugar deles</translation>
    </message>
    <message>
      <source>injection</source>
      <translation>injeção</translation>
    </message>
    <message>
      <source>it does not reply</source>
      <translation>a conexão fica sem resposta</translation>
    </message>
    <message>
      <source>it fits</source>
      <translation>cabe</translation>
    </message>
    <message>
      <source>it holds the error “{text}”. Correct it, or clear the cell.</source>
      <translation>contém o erro “{text}”. Corrija-o ou limpe a célula.</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>é uma pasta</translation>
    </message>
    <message>
      <source>it is larger than 1 MB</source>
      <translation>tem mais de 1 MB</translation>
    </message>
    <message>
      <source>it needs a least or a most.</source>
      <translation>é preciso um mínimo ou um máximo.</translation>
    </message>
    <message>
      <source>it rejected a valid plan</source>
      <translation>ele rejeitou um plano válido</translation>
    </message>
    <message>
      <source>it was killed, by someone or by the system for lack of memory</source>
      <translation>foi encerrado à força, por alguém ou pelo sistema por falta de memória</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>a pasta não existe</translation>
    </message>
    <message>
      <source>its process ended with code {code}</source>
      <translation>seu processo terminou com o código {code}</translation>
    </message>
    <message>
      <source>keeping the earlier plan</source>
      <translation>manter o plano anterior</translation>
    </message>
    <message>
      <source>keeps every rule</source>
      <translation>cumpre todas as regras</translation>
    </message>
    <message>
      <source>kept apart from: {names}</source>
      <translation>separada de: {names}</translation>
    </message>
    <message>
      <source>kept together with: {names}</source>
      <translation>junto com: {names}</translation>
    </message>
    <message>
      <source>known optimum {value}</source>
      <translation>ótimo conhecido {value}</translation>
    </message>
    <message>
      <source>leave out these tasks: {tasks}</source>
      <translation>deixar de fora estas tarefas: {tasks}</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>de fora</translation>
    </message>
    <message>
      <source>left out: penalty {value}</source>
      <translation>de fora: penalidade {value}</translation>
    </message>
    <message>
      <source>limit {number}</source>
      <translation>limite {number}</translation>
    </message>
    <message>
      <source>limits must be a list of Limit.</source>
      <translation>limits deve ser uma lista de Limit.</translation>
    </message>
    <message>
      <source>limits must be a list of objects, each with a name and a least or a most.</source>
      <translation>limits deve ser uma lista de objetos, cada um com name e com least ou most.</translation>
    </message>
    <message>
      <source>limits: {names}</source>
      <translation>limites: {names}</translation>
    </message>
    <message>
      <source>load</source>
      <translation>carga</translation>
    </message>
    <message>
      <source>load {load}, tasks: {count}</source>
      <translation>carga {load}, tarefas: {count}</translation>
    </message>
    <message>
      <source>local search: improve each task</source>
      <translation>busca local: melhorar cada tarefa</translation>
    </message>
    <message>
      <source>local search: repair overloaded agents</source>
      <translation>busca local: reparar agentes sobrecarregados</translation>
    </message>
    <message>
      <source>locked among them: {tasks}</source>
      <translation>travadas entre elas: {tasks}</translation>
    </message>
    <message>
      <source>locking {tasks}</source>
      <translation>travar {tasks}</translation>
    </message>
    <message>
      <source>lower is better</source>
      <translation>quanto menor, melhor</translation>
    </message>
    <message>
      <source>lower the least of “{limit}” for {agent} by {amount}</source>
      <translation>reduzir em {amount} o mínimo de “{limit}” para {agent}</translation>
    </message>
    <message>
      <source>lower the least of “{limit}” for {agent} to 0</source>
      <translation>reduzir a 0 o mínimo de “{limit}” para {agent}</translation>
    </message>
    <message>
      <source>m, the number of agents.</source>
      <translation>m, o número de agentes.</translation>
    </message>
    <message>
      <source>mature each clone: move q random tasks</source>
      <translation>maturar cada clone: mover q tarefas ao acaso</translation>
    </message>
    <message>
      <source>maximise profit</source>
      <translation>maximizar o lucro</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>média</translation>
    </message>
    <message>
      <source>mean of feasible</source>
      <translation>média dos factíveis</translation>
    </message>
    <message>
      <source>mean {distance}</source>
      <translation>média {distance}</translation>
    </message>
    <message>
      <source>method must be one of {names}, or a .py file, not {method!r}.</source>
      <translation>method deve ser um de {names}, ou um arquivo .py, e não {method!r}.</translation>
    </message>
    <message>
      <source>minimise cost</source>
      <translation>minimizar o custo</translation>
    </message>
    <message>
      <source>most tasks</source>
      <translation>máximo de tarefas</translation>
    </message>
    <message>
      <source>moving {tasks}</source>
      <translation>mover {tasks}</translation>
    </message>
    <message>
      <source>must be done</source>
      <translation>obrigatória</translation>
    </message>
    <message>
      <source>n, the number of tasks.</source>
      <translation>n, o número de tarefas.</translation>
    </message>
    <message>
      <source>names must be in one row or one column.</source>
      <translation>os nomes devem estar em uma só linha ou coluna.</translation>
    </message>
    <message>
      <source>near means alike</source>
      <translation>próximas são parecidas</translation>
    </message>
    <message>
      <source>needs {count} different agents</source>
      <translation>precisa de {count} agentes diferentes</translation>
    </message>
    <message>
      <source>never</source>
      <translation>nunca</translation>
    </message>
    <message>
      <source>new</source>
      <translation>novo</translation>
    </message>
    <message>
      <source>new plan</source>
      <translation>novo plano</translation>
    </message>
    <message>
      <source>new tasks placed: {count}</source>
      <translation>tarefas novas alocadas: {count}</translation>
    </message>
    <message>
      <source>no agent</source>
      <translation>sem agente</translation>
    </message>
    <message>
      <source>no fallback</source>
      <translation>sem alternativa</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <source>no plan beats {bound}</source>
      <translation>nenhum plano supera {bound}</translation>
    </message>
    <message>
      <source>no rule at all</source>
      <translation>nenhuma regra</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>none exists</source>
      <translation>não existe</translation>
    </message>
    <message>
      <source>none found</source>
      <translation>não achada</translation>
    </message>
    <message>
      <source>none in the set</source>
      <translation>nenhuma no conjunto</translation>
    </message>
    <message>
      <source>none: it must be done</source>
      <translation>nenhuma: é obrigatória</translation>
    </message>
    <message>
      <source>not proved optimal</source>
      <translation>sem prova de que é ótimo</translation>
    </message>
    <message>
      <source>not searched</source>
      <translation>sem busca</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>não definido</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>vazio</translation>
    </message>
    <message>
      <source>now</source>
      <translation>agora</translation>
    </message>
    <message>
      <source>of a single value</source>
      <translation>de um único valor</translation>
    </message>
    <message>
      <source>on agent {name}: {figures}</source>
      <translation>no agente {name}: {figures}</translation>
    </message>
    <message>
      <source>on off</source>
      <translation>sim não</translation>
    </message>
    <message>
      <source>one cell a task; a frame marks a change</source>
      <translation>uma célula por tarefa; a moldura marca uma mudança</translation>
    </message>
    <message>
      <source>one line a task</source>
      <translation>uma linha por tarefa</translation>
    </message>
    <message>
      <source>opening a plan</source>
      <translation>abrir um plano</translation>
    </message>
    <message>
      <source>out</source>
      <translation>fora</translation>
    </message>
    <message>
      <source>out_T counts the empty places of task T. used_A is 1 if agent A has a task.</source>
      <translation>out_T conta as vagas não preenchidas da tarefa T. used_A vale 1 se o agente A tem alguma tarefa.</translation>
    </message>
    <message>
      <source>p (Holm)</source>
      <translation>p (Holm)</translation>
    </message>
    <message>
      <source>p &lt; {p}, effect {effect:.2f}</source>
      <translation>p &lt; {p}, efeito {effect:.2f}</translation>
    </message>
    <message>
      <source>p = {p}, effect {effect:.2f}</source>
      <translation>p = {p}, efeito {effect:.2f}</translation>
    </message>
    <message>
      <source>params must be a method's parameters, such as EnhancedParams().</source>
      <translation>params deve conter os parâmetros de um método, como EnhancedParams().</translation>
    </message>
    <message>
      <source>partial plan</source>
      <translation>plano parcial</translation>
    </message>
    <message>
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <source>permission denied</source>
      <translation>permissão negada</translation>
    </message>
    <message>
      <source>pinned must be a list of pairs, each a task and then its agent.</source>
      <translation>pinned deve ser uma lista de pares, cada um com uma tarefa e depois o seu agente.</translation>
    </message>
    <message>
      <source>pinned pairs: {count}</source>
      <translation>pares fixados: {count}</translation>
    </message>
    <message>
      <source>pinned to: {names}</source>
      <translation>fixada em: {names}</translation>
    </message>
    <message>
      <source>place {number}</source>
      <translation>posição {number}</translation>
    </message>
    <message>
      <source>places {numbers}</source>
      <translation>posições {numbers}</translation>
    </message>
    <message>
      <source>profit {value}</source>
      <translation>lucro {value}</translation>
    </message>
    <message>
      <source>proved optimal</source>
      <translation>ótimo provado</translation>
    </message>
    <message>
      <source>raise the capacity of {agent} by {amount}</source>
      <translation>aumentar em {amount} a capacidade de {agent}</translation>
    </message>
    <message>
      <source>raise the most of “{limit}” for {agent} by {amount}</source>
      <translation>aumentar em {amount} o máximo de “{limit}” para {agent}</translation>
    </message>
    <message>
      <source>read_plan needs one problem, not {kind}.</source>
      <translation>read_plan precisa de um problema, não de {kind}.</translation>
    </message>
    <message>
      <source>repairing</source>
      <translation>reparar</translation>
    </message>
    <message>
      <source>replace the antibody if the clone is better</source>
      <translation>substituir o anticorpo se o clone for melhor</translation>
    </message>
    <message>
      <source>report</source>
      <translation>relatório</translation>
    </message>
    <message>
      <source>row {row}, cell {cell}</source>
      <translation>linha {row}, célula {cell}</translation>
    </message>
    <message>
      <source>save it as UTF-8</source>
      <translation>salve-o em UTF-8</translation>
    </message>
    <message>
      <source>search ended without yielding. It must yield its plans, not return them.</source>
      <translation>search terminou sem entregar nada. Ela deve entregar os planos com yield, não com return.</translation>
    </message>
    <message>
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <source>see What to do</source>
      <translation>ver O que fazer</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>semente</translation>
    </message>
    <message>
      <source>select the best clone</source>
      <translation>selecionar o melhor clone</translation>
    </message>
    <message>
      <source>sheet “{sheet}”, cell {cell}</source>
      <translation>planilha “{sheet}”, célula {cell}</translation>
    </message>
    <message>
      <source>sheet “{sheet}”, cells {cells}</source>
      <translation>planilha “{sheet}”, células {cells}</translation>
    </message>
    <message>
      <source>so change the sign of the objective that your solver reports.</source>
      <translation>então troque o sinal do objetivo que o seu solver informar.</translation>
    </message>
    <message>
      <source>solutions</source>
      <translation>soluções</translation>
    </message>
    <message>
      <source>solutions, clustered</source>
      <translation>soluções, agrupadas</translation>
    </message>
    <message>
      <source>some digits</source>
      <translation>alguns dígitos</translation>
    </message>
    <message>
      <source>task</source>
      <translation>tarefa</translation>
    </message>
    <message>
      <source>tasks</source>
      <translation>tarefas</translation>
    </message>
    <message>
      <source>tasks moved</source>
      <translation>tarefas movidas</translation>
    </message>
    <message>
      <source>tasks that may be left out: {count}</source>
      <translation>tarefas opcionais: {count}</translation>
    </message>
    <message>
      <source>tasks that move: {count}</source>
      <translation>tarefas que mudam: {count}</translation>
    </message>
    <message>
      <source>tasks that need several agents: {count}</source>
      <translation>tarefas com vários agentes: {count}</translation>
    </message>
    <message>
      <source>tasks: {count}</source>
      <translation>tarefas: {count}</translation>
    </message>
    <message>
      <source>text {digest}</source>
      <translation>texto {digest}</translation>
    </message>
    <message>
      <source>the capacities</source>
      <translation>as capacidades</translation>
    </message>
    <message>
      <source>the capacities between the tables</source>
      <translation>as capacidades entre as tabelas</translation>
    </message>
    <message>
      <source>the capacities first</source>
      <translation>as capacidades primeiro</translation>
    </message>
    <message>
      <source>the capacity of agent {agent} is missing.</source>
      <translation>falta a capacidade do agente {agent}.</translation>
    </message>
    <message>
      <source>the costs</source>
      <translation>os custos</translation>
    </message>
    <message>
      <source>the count of numbers fits, but lines of {length} numbers suggest one line a task.</source>
      <translation>a quantidade de números confere, mas linhas de {length} números sugerem uma linha por tarefa.</translation>
    </message>
    <message>
      <source>the count of numbers fits, but the lengths of the lines show {order}.</source>
      <translation>a quantidade de números confere, mas os comprimentos das linhas mostram {order}.</translation>
    </message>
    <message>
      <source>the default of at most {seconds} s</source>
      <translation>o padrão de até {seconds} s</translation>
    </message>
    <message>
      <source>the different agents that tasks need</source>
      <translation>os agentes diferentes de que as tarefas precisam</translation>
    </message>
    <message>
      <source>the end of the file</source>
      <translation>o fim do arquivo</translation>
    </message>
    <message>
      <source>the fixed costs</source>
      <translation>os custos fixos</translation>
    </message>
    <message>
      <source>the forbidden pairs</source>
      <translation>os pares proibidos</translation>
    </message>
    <message>
      <source>the groups kept apart</source>
      <translation>os grupos mantidos separados</translation>
    </message>
    <message>
      <source>the groups kept together</source>
      <translation>os grupos mantidos juntos</translation>
    </message>
    <message>
      <source>the headings show another order: {order}.</source>
      <translation>os títulos mostram outra ordem: {order}.</translation>
    </message>
    <message>
      <source>the limit “{name}”</source>
      <translation>o limite “{name}”</translation>
    </message>
    <message>
      <source>the limits ({names})</source>
      <translation>os limites ({names})</translation>
    </message>
    <message>
      <source>the names</source>
      <translation>os nomes</translation>
    </message>
    <message>
      <source>the names in {names} do not reach all of these.</source>
      <translation>os nomes em {names} não cobrem todas estas células.</translation>
    </message>
    <message>
      <source>the number of agents</source>
      <translation>o número de agentes</translation>
    </message>
    <message>
      <source>the number of agents that each task needs</source>
      <translation>o número de agentes de que cada tarefa precisa</translation>
    </message>
    <message>
      <source>the number of problems</source>
      <translation>o número de problemas</translation>
    </message>
    <message>
      <source>the number of tasks</source>
      <translation>o número de tarefas</translation>
    </message>
    <message>
      <source>the penalties</source>
      <translation>as penalidades</translation>
    </message>
    <message>
      <source>the pinned tasks</source>
      <translation>as tarefas fixadas</translation>
    </message>
    <message>
      <source>the row has more cells than the header. A name or number that holds the delimiter must be in quotation marks.</source>
      <translation>a linha tem mais células que o cabeçalho. Um nome ou número que contenha o separador deve estar entre aspas.</translation>
    </message>
    <message>
      <source>the same task, named by “{names}” alone</source>
      <translation>a mesma tarefa, identificada só por “{names}”</translation>
    </message>
    <message>
      <source>the sense</source>
      <translation>o sentido</translation>
    </message>
    <message>
      <source>the table has a header but no rows.</source>
      <translation>a tabela tem cabeçalho, mas nenhuma linha.</translation>
    </message>
    <message>
      <source>the tasks kept apart</source>
      <translation>as tarefas mantidas separadas</translation>
    </message>
    <message>
      <source>the tasks kept together</source>
      <translation>as tarefas mantidas juntas</translation>
    </message>
    <message>
      <source>the weight is missing.</source>
      <translation>falta o peso.</translation>
    </message>
    <message>
      <source>the weights</source>
      <translation>os pesos</translation>
    </message>
    <message>
      <source>there cannot be both choices and costs.</source>
      <translation>não pode haver opções e custos ao mesmo tempo.</translation>
    </message>
    <message>
      <source>these choices have no task names beside them.</source>
      <translation>estas opções não têm nomes de tarefas ao lado.</translation>
    </message>
    <message>
      <source>these merged cells overlap others.</source>
      <translation>estas células mescladas se sobrepõem a outras.</translation>
    </message>
    <message>
      <source>these weights have no capacity and no least.</source>
      <translation>estes pesos não têm capacidade nem mínimo.</translation>
    </message>
    <message>
      <source>this formula holds 0, and looks as if it was never calculated.</source>
      <translation>esta fórmula contém 0 e parece nunca ter sido calculada.</translation>
    </message>
    <message>
      <source>this formula was never calculated, so it has no value.</source>
      <translation>esta fórmula nunca foi calculada, por isso não tem valor.</translation>
    </message>
    <message>
      <source>this machine</source>
      <translation>esta máquina</translation>
    </message>
    <message>
      <source>this may not be negative.</source>
      <translation>este valor não pode ser negativo.</translation>
    </message>
    <message>
      <source>this must be one row or one column of numbers.</source>
      <translation>isto deve ser uma só linha ou coluna de números.</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>limiar</translation>
    </message>
    <message>
      <source>unchanged</source>
      <translation>sem mudanças</translation>
    </message>
    <message>
      <source>under a heading with %, {number} could mean {number}% or {percent}%. Write the % sign in the cells.</source>
      <translation>sob um cabeçalho com %, {number} pode significar {number}% ou {percent}%. Escreva o sinal % nas células.</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>unidade</translation>
    </message>
    <message>
      <source>unit of weight</source>
      <translation>unidade de peso</translation>
    </message>
    <message>
      <source>unlocking {tasks}</source>
      <translation>destravar {tasks}</translation>
    </message>
    <message>
      <source>unused</source>
      <translation>sem uso</translation>
    </message>
    <message>
      <source>weight {value}</source>
      <translation>peso {value}</translation>
    </message>
    <message>
      <source>weights</source>
      <translation>pesos</translation>
    </message>
    <message>
      <source>x_A_T is 1 if agent A has task T. A forbidden pair has no variable.</source>
      <translation>x_A_T vale 1 se o agente A tem a tarefa T. Um par proibido não tem variável.</translation>
    </message>
    <message>
      <source>{agents} agents × {tasks} tasks</source>
      <translation>{agents} agentes × {tasks} tarefas</translation>
    </message>
    <message>
      <source>{agents} agents × {tasks} tasks is more than the limit of {limit:,} pairs.</source>
      <translation>{agents} agentes × {tasks} tarefas passa do limite de {limit:,} pares.</translation>
    </message>
    <message>
      <source>{agent} (short of {limit})</source>
      <translation>{agent} ({limit} abaixo do mínimo)</translation>
    </message>
    <message>
      <source>{agent} cannot take {tasks}.</source>
      <translation>{agent} não pode receber {tasks}.</translation>
    </message>
    <message>
      <source>{agent} has tasks that must be kept apart: {tasks}.</source>
      <translation>{agent} tem tarefas que devem ficar separadas: {tasks}.</translation>
    </message>
    <message>
      <source>{agent} has {tasks} twice.</source>
      <translation>{agent} tem {tasks} duas vezes.</translation>
    </message>
    <message>
      <source>{agent} is {amount} above the most of “{limit}”.</source>
      <translation>{agent} está {amount} acima do máximo de “{limit}”.</translation>
    </message>
    <message>
      <source>{agent} is {amount} below the least of “{limit}”.</source>
      <translation>{agent} está {amount} abaixo do mínimo de “{limit}”.</translation>
    </message>
    <message>
      <source>{agent} is {amount} over capacity.</source>
      <translation>{agent} está {amount} acima da capacidade.</translation>
    </message>
    <message>
      <source>{agent} would be {amount} above the most of “{limit}”.</source>
      <translation>{agent} ficaria {amount} acima do máximo de “{limit}”.</translation>
    </message>
    <message>
      <source>{agent} would be {amount} below the least of “{limit}”.</source>
      <translation>{agent} ficaria {amount} abaixo do mínimo de “{limit}”.</translation>
    </message>
    <message>
      <source>{agent} would be {amount} over capacity.</source>
      <translation>{agent} ficaria {amount} acima da capacidade.</translation>
    </message>
    <message>
      <source>{agent} would have tasks that must be kept apart: {tasks}.</source>
      <translation>{agent} teria tarefas que devem ficar separadas: {tasks}.</translation>
    </message>
    <message>
      <source>{agent} would have {tasks} twice.</source>
      <translation>{agent} teria {tasks} duas vezes.</translation>
    </message>
    <message>
      <source>{answered} of {count} single disruptions have a fallback.</source>
      <translation>{answered} de {count} imprevistos isolados têm alternativa.</translation>
    </message>
    <message>
      <source>{antibody} has {figures}. “The best” is antibody {number}, with {best}: it has the least unfitness and then the best affinity as the generation begins.</source>
      <translation>{antibody} tem {figures}. “O melhor” é o anticorpo {number}, com {best}: é o de menor desafinidade e, depois, de melhor afinidade no início da geração.</translation>
    </message>
    <message>
      <source>{argument} has size {found}, but the costs call for {expected}.</source>
      <translation>{argument} tem tamanho {found}, mas os custos exigem {expected}.</translation>
    </message>
    <message>
      <source>{argument} is {value} for agent {agent}; it must be from 0 to 1e15.</source>
      <translation>{argument} é {value} para o agente {agent}; deve estar entre 0 e 1e15.</translation>
    </message>
    <message>
      <source>{argument} must be a list of lists of tasks.</source>
      <translation>{argument} deve ser uma lista de listas de tarefas.</translation>
    </message>
    <message>
      <source>{argument} must be a list of {count} names.</source>
      <translation>{argument} deve ser uma lista de {count} nomes.</translation>
    </message>
    <message>
      <source>{argument} must be the same for all the places of a task.</source>
      <translation>{argument} deve ser igual em todas as vagas de uma tarefa.</translation>
    </message>
    <message>
      <source>{argument} must hold only numbers, in rows of equal length ({cause}).</source>
      <translation>{argument} deve conter só números, em linhas de mesmo tamanho ({cause}).</translation>
    </message>
    <message>
      <source>{argument} must map (limit, agent) to a number.</source>
      <translation>{argument} deve associar (limite, agente) a um número.</translation>
    </message>
    <message>
      <source>{argument}: there is no agent “{name}”.</source>
      <translation>{argument}: não existe o agente “{name}”.</translation>
    </message>
    <message>
      <source>{argument}: there is no task “{name}”.</source>
      <translation>{argument}: não existe a tarefa “{name}”.</translation>
    </message>
    <message>
      <source>{budget} for {names}</source>
      <translation>{budget} para {names}</translation>
    </message>
    <message>
      <source>{cause} The block was passed to the import assistant.</source>
      <translation>{cause} O bloco foi passado ao assistente de importação.</translation>
    </message>
    <message>
      <source>{cell} says “{text}”.</source>
      <translation>{cell} diz “{text}”.</translation>
    </message>
    <message>
      <source>{change} from {generation}</source>
      <translation>{change} desde {generation}</translation>
    </message>
    <message>
      <source>{clone} had affinity {affinity} and the best has {best}. That is a share of {share}, so {count} tasks change.</source>
      <translation>{clone} tinha afinidade {affinity} e o melhor tem {best}. É uma fração de {share}, então {count} tarefas mudam.</translation>
    </message>
    <message>
      <source>{clone} has a better affinity than the best, so only {count} tasks change.</source>
      <translation>{clone} tem afinidade superior à do melhor, então só {count} tarefas mudam.</translation>
    </message>
    <message>
      <source>{clone} is the best, with {figures}. Lower unfitness counts first, then affinity.</source>
      <translation>O {clone} é o melhor, com {figures}. Primeiro conta a menor desafinidade, depois a afinidade.</translation>
    </message>
    <message>
      <source>{column} (paper)</source>
      <translation>{column} (artigo)</translation>
    </message>
    <message>
      <source>{count} generations</source>
      <translation>{count} gerações</translation>
    </message>
    <message>
      <source>{count} new antibodies come from the feasible method. The generation is complete.</source>
      <translation>{count} novos anticorpos vêm do método factível. A geração está completa.</translation>
    </message>
    <message>
      <source>{count} of the paper's 60 OR-Library problems are missing.</source>
      <translation>Faltam {count} dos 60 problemas da OR-Library usados no artigo.</translation>
    </message>
    <message>
      <source>{count} of {runs} runs found nothing feasible; they rank last.</source>
      <translation>{count} de {runs} rodadas não acharam nada factível; elas ficam em último.</translation>
    </message>
    <message>
      <source>{done} of {total} runs</source>
      <translation>{done} de {total} rodadas</translation>
    </message>
    <message>
      <source>{ending} ({seconds:.2f} s of search)</source>
      <translation>{ending} ({seconds:.2f} s de busca)</translation>
    </message>
    <message>
      <source>{figures} over!</source>
      <translation>{figures} excede!</translation>
    </message>
    <message>
      <source>{figures} short!</source>
      <translation>{figures} abaixo!</translation>
    </message>
    <message>
      <source>{figure} with the set's fallback</source>
      <translation>{figure} com a alternativa do conjunto</translation>
    </message>
    <message>
      <source>{figure}, not proved best</source>
      <translation>{figure}, sem prova de ser o melhor</translation>
    </message>
    <message>
      <source>{first} is in {unit} and {second} is in {other}, so they cannot be compared.</source>
      <translation>{first} está em {unit} e {second} está em {other}, portanto não podem ser comparados.</translation>
    </message>
    <message>
      <source>{gap} better than the {known}</source>
      <translation>{gap} melhor que o {known}</translation>
    </message>
    <message>
      <source>{gap} from the {known}</source>
      <translation>a {gap} do {known}</translation>
    </message>
    <message>
      <source>{hits} of {runs} runs reach the optimum, on {solved} problems. In the paper, {paper_hits} of 600 do, on {paper_solved}.</source>
      <translation>{hits} de {runs} rodadas atingem o ótimo, em {solved} problemas. No artigo, {paper_hits} de 600, em {paper_solved}.</translation>
    </message>
    <message>
      <source>{holding} of {count} plans hold. The best is plan {rank}, at {value} ({change} {extra}; tasks moved: {moves}).</source>
      <translation>{holding} de {count} planos continuam válidos. O melhor é o plano {rank}, com {value} ({change} {extra}; tarefas movidas: {moves}).</translation>
    </message>
    <message>
      <source>{least}, if used</source>
      <translation>{least}, se usado</translation>
    </message>
    <message>
      <source>{limit}: weights</source>
      <translation>{limit}: pesos</translation>
    </message>
    <message>
      <source>{load} (least {least} if used)</source>
      <translation>{load} (mínimo {least} se usado)</translation>
    </message>
    <message>
      <source>{load} (least {least})</source>
      <translation>{load} (mínimo {least})</translation>
    </message>
    <message>
      <source>{method} yielded nothing within the time limit.</source>
      <translation>{method} não entregou nada dentro do limite de tempo.</translation>
    </message>
    <message>
      <source>{names} share first place, and each is better than the rest.</source>
      <translation>{names} dividem o primeiro lugar, e cada uma é melhor que as demais.</translation>
    </message>
    <message>
      <source>{names} share first place. The ranking shows which others each is better than.</source>
      <translation>{names} dividem o primeiro lugar. A classificação mostra quais outras cada uma supera.</translation>
    </message>
    <message>
      <source>{name} (ended)</source>
      <translation>{name} (encerrada)</translation>
    </message>
    <message>
      <source>{name} (tied)</source>
      <translation>{name} (empate)</translation>
    </message>
    <message>
      <source>{name} cannot change during a run.</source>
      <translation>{name} não pode mudar durante uma execução.</translation>
    </message>
    <message>
      <source>{name} holds complex numbers.</source>
      <translation>{name} contém números complexos.</translation>
    </message>
    <message>
      <source>{name} holds {count} problems.</source>
      <translation>{name} tem {count} problemas.</translation>
    </message>
    <message>
      <source>{name} is code that came with a file, and is not run until you allow it.</source>
      <translation>{name} é código que veio com um arquivo e só é executado se você permitir.</translation>
    </message>
    <message>
      <source>{name} is not one of the paper's problems.</source>
      <translation>{name} não é um dos problemas do artigo.</translation>
    </message>
    <message>
      <source>{name} must be a number, not {value!r}.</source>
      <translation>{name} deve ser um número, não {value!r}.</translation>
    </message>
    <message>
      <source>{name} must be a whole number from {least} to {most}, not {value!r}.</source>
      <translation>{name} deve ser um inteiro de {least} a {most}, não {value!r}.</translation>
    </message>
    <message>
      <source>{name} must be above 0, not {value}.</source>
      <translation>{name} deve ser maior que 0, não {value}.</translation>
    </message>
    <message>
      <source>{name} must be from {least} to {most}, not {value}.</source>
      <translation>{name} deve estar entre {least} e {most}, não {value}.</translation>
    </message>
    <message>
      <source>{name} must be one of {choices}, not {value!r}.</source>
      <translation>{name} deve ser um destes: {choices}; não {value!r}.</translation>
    </message>
    <message>
      <source>{name} off</source>
      <translation>sem {name}</translation>
    </message>
    <message>
      <source>{name} on</source>
      <translation>com {name}</translation>
    </message>
    <message>
      <source>{name}, as it was stored with the run.</source>
      <translation>{name}, como foi guardado com a execução.</translation>
    </message>
    <message>
      <source>{name}, line {line}</source>
      <translation>{name}, linha {line}</translation>
    </message>
    <message>
      <source>{name}: a plan, at {value}</source>
      <translation>{name}: um plano de {value}</translation>
    </message>
    <message>
      <source>{name}: a run, best {value}</source>
      <translation>{name}: uma execução, melhor {value}</translation>
    </message>
    <message>
      <source>{name}: a scenario</source>
      <translation>{name}: um cenário</translation>
    </message>
    <message>
      <source>{name}: {method}, seed {seed}, generation {generation}, best {value}</source>
      <translation>{name}: {method}, semente {seed}, geração {generation}, melhor {value}</translation>
    </message>
    <message>
      <source>{pace:g} generations/s</source>
      <translation>{pace:g} gerações/s</translation>
    </message>
    <message>
      <source>{part} is missing</source>
      <translation>falta {part}</translation>
    </message>
    <message>
      <source>{part} is packed by an unusual method</source>
      <translation>{part} foi compactado por um método incomum</translation>
    </message>
    <message>
      <source>{path} holds no file of an experiment's runs.</source>
      <translation>{path} não contém nenhum arquivo de rodadas de um experimento.</translation>
    </message>
    <message>
      <source>{path} holds no problem files.</source>
      <translation>{path} não tem arquivos de problemas.</translation>
    </message>
    <message>
      <source>{path} holds no runs yet.</source>
      <translation>{path} ainda não contém rodadas.</translation>
    </message>
    <message>
      <source>{path} holds something other than this experiment, and was left alone. Choose another output file.</source>
      <translation>{path} contém algo que não é este experimento e não foi alterado. Escolha outro arquivo de saída.</translation>
    </message>
    <message>
      <source>{path} is being written by another experiment.</source>
      <translation>{path} está sendo gravado por outro experimento.</translation>
    </message>
    <message>
      <source>{path} is no spreadsheet and no CSV file. Use Open.</source>
      <translation>{path} não é planilha nem arquivo CSV. Use Abrir.</translation>
    </message>
    <message>
      <source>{path}: cannot be created ({cause}).</source>
      <translation>{path}: não foi possível criar ({cause}).</translation>
    </message>
    <message>
      <source>{path}: cannot be written ({cause}).</source>
      <translation>{path}: não foi possível gravar ({cause}).</translation>
    </message>
    <message>
      <source>{path}: cannot be written. If it is open in Excel or another program, close it and try again; otherwise choose another name.</source>
      <translation>{path}: não pode ser gravado. Se estiver aberto no Excel ou em outro programa, feche-o e tente de novo; caso contrário, escolha outro nome.</translation>
    </message>
    <message>
      <source>{path}: line {line} is damaged or repeated. Delete it, and its run is done again.</source>
      <translation>{path}: a linha {line} está danificada ou repetida. Apague-a, e a rodada será refeita.</translation>
    </message>
    <message>
      <source>{path}: the design has no run {run}.</source>
      <translation>{path}: a definição não tem a rodada {run}.</translation>
    </message>
    <message>
      <source>{path}: the name must end in {endings}.</source>
      <translation>{path}: o nome deve terminar em {endings}.</translation>
    </message>
    <message>
      <source>{path}: the name of a method's file must end in .py.</source>
      <translation>{path}: o nome do arquivo de um método deve terminar em .py.</translation>
    </message>
    <message>
      <source>{path}: the pins were written as limits. JSON keeps them as pins.</source>
      <translation>{path}: os pares fixados foram gravados como limites. O JSON os mantém como pares fixados.</translation>
    </message>
    <message>
      <source>{path}: this file is an input, and all that it holds would be lost. It was left as it is. Choose another name for the output.</source>
      <translation>{path}: este arquivo é uma entrada, e tudo o que ele contém se perderia. Ele ficou como estava. Escolha outro nome para a saída.</translation>
    </message>
    <message>
      <source>{path}: this form would lose {losses}. JSON keeps everything.</source>
      <translation>{path}: este formato perderia {losses}. O JSON guarda tudo.</translation>
    </message>
    <message>
      <source>{place}: expected a number, 0 or more.</source>
      <translation>{place}: era esperado um número, 0 ou maior.</translation>
    </message>
    <message>
      <source>{place}: expected a number, found “{text}”.</source>
      <translation>{place}: era esperado um número, mas há “{text}”.</translation>
    </message>
    <message>
      <source>{place}: the mark in “{text}” could separate decimals or thousands.</source>
      <translation>{place}: o sinal em “{text}” pode separar decimais ou milhares.</translation>
    </message>
    <message>
      <source>{place}: the table has a header but no rows.</source>
      <translation>{place}: a tabela tem cabeçalho, mas nenhuma linha.</translation>
    </message>
    <message>
      <source>{place}: “{text}” is not a number.</source>
      <translation>{place}: “{text}” não é um número.</translation>
    </message>
    <message>
      <source>{question} It could be: {readings}.</source>
      <translation>{question} Pode ser: {readings}.</translation>
    </message>
    <message>
      <source>{reason} HiGHS proved this.</source>
      <translation>{reason} O HiGHS provou isso.</translation>
    </message>
    <message>
      <source>{role}: which of these is meant?</source>
      <translation>{role}: qual destes vale?</translation>
    </message>
    <message>
      <source>{runs}, about {time} left</source>
      <translation>{runs}; faltam cerca de {time}</translation>
    </message>
    <message>
      <source>{seconds} s or {count} generations</source>
      <translation>{seconds} s ou {count} gerações</translation>
    </message>
    <message>
      <source>{share} of the solutions give task {task} to {agent}</source>
      <translation>{share} das soluções atribuem a tarefa {task} a {agent}</translation>
    </message>
    <message>
      <source>{sheet} (hidden)</source>
      <translation>{sheet} (oculta)</translation>
    </message>
    <message>
      <source>{table} has {found} values where {source} calls for {expected}.</source>
      <translation>{table} tem {found} valores, mas {source} exige {expected}.</translation>
    </message>
    <message>
      <source>{table} is square, and nothing tells whether the agents are its rows or its columns.</source>
      <translation>{table} é quadrada, e nada indica se os agentes são as linhas ou as colunas.</translation>
    </message>
    <message>
      <source>{table} must be one row or one column of numbers.</source>
      <translation>{table} deve ser uma linha ou uma coluna de números.</translation>
    </message>
    <message>
      <source>{unit} and {other} cannot be compared.</source>
      <translation>{unit} e {other} não podem ser comparados.</translation>
    </message>
    <message>
      <source>{url} could not be fetched ({cause}). Check the connection and try again, or save the files with a browser and use “Add folder…”.</source>
      <translation>Não foi possível baixar {url} ({cause}). Verifique a conexão e tente de novo, ou salve os arquivos com um navegador e use “Adicionar pasta…”.</translation>
    </message>
    <message>
      <source>{url} does not hold the expected problems, so it was not saved. A proxy or a sign-in page may have answered in its place.</source>
      <translation>{url} não contém os problemas esperados e não foi salvo. Um proxy ou uma página de login pode ter respondido em seu lugar.</translation>
    </message>
    <message>
      <source>{value} for all</source>
      <translation>{value} para todos</translation>
    </message>
    <message>
      <source>{value} was read as an ordinary number. If it marks a forbidden pair, give it as the forbidden value (--forbidden-value={value}).</source>
      <translation>{value} foi lido como um número comum. Se ele marca um par proibido, informe-o como valor proibido (--forbidden-value={value}).</translation>
    </message>
    <message>
      <source>“{ahead}” is better than “{behind}” ({figures}).</source>
      <translation>“{ahead}” é melhor que “{behind}” ({figures}).</translation>
    </message>
    <message>
      <source>“{column}” of {owner} is {first} ({first_place}) but also {second} ({second_place}).</source>
      <translation>“{column}” de {owner} é {first} ({first_place}), mas também {second} ({second_place}).</translation>
    </message>
    <message>
      <source>“{first}” ({first_place}) and “{second}” ({second_place}) differ only in capitals. Spell them alike, or clearly apart.</source>
      <translation>“{first}” ({first_place}) e “{second}” ({second_place}) diferem só nas maiúsculas. Escreva-os iguais, ou bem diferentes.</translation>
    </message>
    <message>
      <source>“{first}” ({first_place}) has only one pair, and was read as different from “{second}” ({second_place}). Is it a slip?</source>
      <translation>“{first}” ({first_place}) tem um só par e foi lido como diferente de “{second}” ({second_place}). É um erro de digitação?</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” may be on different scales. Both were read as written.</source>
      <translation>“{first}” e “{second}” podem estar em escalas diferentes. Ambos foram lidos como estão escritos.</translation>
    </message>
    <message>
      <source>“{first}” ranks first, and is better than every other.</source>
      <translation>“{first}” fica em primeiro lugar e é melhor que todas as outras.</translation>
    </message>
    <message>
      <source>“{first}” ranks first. It is better than {beaten} of the other {others}, and these runs cannot tell it from {level} of them.</source>
      <translation>“{first}” fica em primeiro lugar. É melhor que {beaten} das outras {others}, e estas rodadas não permitem distingui-la de {level} delas.</translation>
    </message>
    <message>
      <source>“{first}” ranks first. These runs cannot tell it from “{second}”, but it is better than the rest.</source>
      <translation>“{first}” fica em primeiro lugar. Estas rodadas não permitem distingui-la de “{second}”, mas ela é melhor que as demais.</translation>
    </message>
    <message>
      <source>“{heading}” has moved into the data ({place}).</source>
      <translation>“{heading}” passou para o meio dos dados ({place}).</translation>
    </message>
    <message>
      <source>“{item}” is in the experiment twice.</source>
      <translation>“{item}” aparece duas vezes no experimento.</translation>
    </message>
    <message>
      <source>“{key}” cannot hold {item!r}.</source>
      <translation>“{key}” não pode conter {item!r}.</translation>
    </message>
    <message>
      <source>“{key}” is {stated}, but the tables have {agents} agents (rows) and {tasks} tasks (columns).</source>
      <translation>“{key}” é {stated}, mas as tabelas têm {agents} agentes (linhas) e {tasks} tarefas (colunas).</translation>
    </message>
    <message>
      <source>“{key}” would be maximised, but the sense is “min”.</source>
      <translation>“{key}” seria maximizado, mas o sentido é “min”.</translation>
    </message>
    <message>
      <source>“{name}” ({inside}) is not among the names in {outside}.</source>
      <translation>“{name}” ({inside}) não está entre os nomes em {outside}.</translation>
    </message>
    <message>
      <source>“{name}” ({place}) has no costs, and was not read.</source>
      <translation>“{name}” ({place}) não tem custos e não foi lido.</translation>
    </message>
    <message>
      <source>“{name}” ({place}) is a rate, but no weights in its unit were found to multiply it by. Give each task's amount and each agent's capacity in that unit, or a table of costs.</source>
      <translation>“{name}” ({place}) é uma taxa, mas não há pesos na unidade dela para multiplicá-la. Informe a quantidade de cada tarefa e a capacidade de cada agente nessa unidade, ou uma tabela de custos.</translation>
    </message>
    <message>
      <source>“{name}” ({place}) looks like a rate, but each number was read as the amount for a whole task. If that is wrong, multiply them out in the sheet.</source>
      <translation>“{name}” ({place}) parece uma taxa, mas cada número foi lido como o valor de uma tarefa inteira. Se não for isso, faça a multiplicação na planilha.</translation>
    </message>
    <message>
      <source>“{name}” ({place}) was taken as {what}.</source>
      <translation>“{name}” ({place}) foi entendido como {what}.</translation>
    </message>
    <message>
      <source>“{name}” ({place}) was taken for a total, and not read.</source>
      <translation>“{name}” ({place}) foi entendido como um total e não foi lido.</translation>
    </message>
    <message>
      <source>“{name}” is in both {first} and {second}.</source>
      <translation>“{name}” aparece duas vezes: {first} e {second}.</translation>
    </message>
    <message>
      <source>“{name}” must be described by: {keys}.</source>
      <translation>“{name}” deve ser descrito por: {keys}.</translation>
    </message>
    <message>
      <source>“{name}” names a limit that the problem does not have.</source>
      <translation>“{name}” cita um limite que o problema não tem.</translation>
    </message>
    <message>
      <source>“{name}” needs a default, as in {name}=10.</source>
      <translation>“{name}” precisa de um valor padrão, como em {name}=10.</translation>
    </message>
    <message>
      <source>“{name}” needs “like”: the name of one that it resembles.</source>
      <translation>“{name}” precisa de “like”: o nome de um semelhante.</translation>
    </message>
    <message>
      <source>“{name}”: {key} must be one number or {count}.</source>
      <translation>“{name}”: {key} deve ser um número ou {count}.</translation>
    </message>
    <message>
      <source>“{point}” ({first}) has a decimal point, but “{comma}” ({second}) has a decimal comma. Use one of them throughout.</source>
      <translation>“{point}” ({first}) tem ponto decimal, mas “{comma}” ({second}) tem vírgula decimal. Use só um deles.</translation>
    </message>
    <message>
      <source>“{text}” ({place}) was read as {amount} {unit}, and the other times likewise.</source>
      <translation>“{text}” ({place}) foi lido como {amount} {unit}, e os outros tempos da mesma forma.</translation>
    </message>
    <message>
      <source>“{text}” is no range of cells, such as B2:D9.</source>
      <translation>“{text}” não é um intervalo de células, como B2:D9.</translation>
    </message>
    <message>
      <source>“{text}” is not a value for {name}.</source>
      <translation>“{text}” não é um valor para {name}.</translation>
    </message>
    <message>
      <source>“{text}” was taken for a heading.</source>
      <translation>“{text}” foi tomado como cabeçalho.</translation>
    </message>
    <message>
      <source>“{text}”, typed below, is not a number.</source>
      <translation>“{text}”, digitado abaixo, não é um número.</translation>
    </message>
    <message>
      <source>… and {count} more.</source>
      <translation>… e mais {count}.</translation>
    </message>
  </context>
</TS>