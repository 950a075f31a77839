"""The view that draws a plan as tasks joined to their agents, with bars for each agent's loads."""
