# Typical densities in g/cm3, at room temperature.
materials:
  steel: {density: 7.85, colour: "#8c9096", spellings: "mild steel, carbon steel, tool steel"}
  stainless steel: {density: 8.0, colour: "#b5b9bd", spellings: stainless}
  cast iron: {density: 7.2, colour: "#55575a"}
  iron: {density: 7.87, colour: "#6b6d70"}
  aluminium: {density: 2.70, colour: "#c9ccd1", spellings: aluminum}
  brass: {density: 8.5, colour: "#c9a644"}
  bronze: {density: 8.8, colour: "#a9743a"}
  copper: {density: 8.96, colour: "#b8683c"}
  titanium: {density: 4.51, colour: "#9a9791"}
  magnesium: {density: 1.74, colour: "#c2c2bb"}
  zinc: {density: 7.14, colour: "#aeb6bb"}
  nickel: {density: 8.91, colour: "#b3b0a4"}
  tin: {density: 7.29, colour: "#c4c6c6"}
  lead: {density: 11.34, colour: "#5f6470"}
  tungsten: {density: 19.25, colour: "#77797c"}
  silver: {density: 10.49, colour: "#d6d8da"}
  gold: {density: 19.3, colour: "#dfb234"}
  pla: {density: 1.24, colour: "#e9e4d6"}
  abs: {density: 1.04, colour: "#e3dcc8"}
  petg: {density: 1.27, colour: "#cfe2e6"}
  nylon: {density: 1.14, colour: "#f0ecdf", spellings: polyamide}
  acetal: {density: 1.41, colour: "#f3f2ec", spellings: "pom, delrin"}
  acrylic: {density: 1.18, colour: "#d5e8f0", spellings: "pmma, perspex, plexiglass"}
  polycarbonate: {density: 1.2, colour: "#d2e0e8"}
  polyethylene: {density: 0.95, colour: "#efefe9", spellings: "polythene, hdpe"}
  polypropylene: {density: 0.905, colour: "#e8e8e0"}
  pvc: {density: 1.38, colour: "#a9adb0"}
  ptfe: {density: 2.2, colour: "#fafafa", spellings: teflon}
  rubber: {density: 1.1, colour: "#2f2f31"}
  carbon fibre: {density: 1.6, colour: "#2a2c30", spellings: carbon fiber}
  fibreglass: {density: 1.85, colour: "#cfd6b8", spellings: "fiberglass, glass fibre, glass fiber"}
  glass: {density: 2.5, colour: "#c4e0e0"}
  concrete: {density: 2.4, colour: "#a8a69f"}
  granite: {density: 2.7, colour: "#8a8582"}
  oak: {density: 0.75, colour: "#b58a52"}
  pine: {density: 0.5, colour: "#dfc089"}
  balsa: {density: 0.16, colour: "#ecdcb4"}
  plywood: {density: 0.6, colour: "#d3b17c"}
  mdf: {density: 0.75, colour: "#b99766"}
  cork: {density: 0.24, colour: "#c39a62"}
