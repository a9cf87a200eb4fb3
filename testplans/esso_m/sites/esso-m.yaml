format: 1
system: esso-m
name: plain-line
line_speed: 360 km/h
points: {СП1: 0 m, СП2: 850 m, СП3: 1500 m}
cassettes:
  - address: 1
    sections:
      - {name: 1П, layout: 1, even_in: СП1, even_out: СП2}
      - {name: 2П, layout: 6, even_in: СП2, even_out: СП3}
