format: 1
system: esso-m
name: footpath
line_speed: 140 km/h
points: {СП1: 0 m, СП2: 30 m, СП3: 0 m, СП4: 30 m}
cassettes:
  - address: 1
    sections:
      - {name: 1ПП, layout: 11, even_in: СП1, even_out: СП2}
      - {name: 2ПП, layout: 11, even_in: СП3, even_out: СП4}
