format: 1
system: mpab
name: А-Б
length: 12 km
line_speed: 80 km/h
