format: 1
system: mpab
name: МПАБ
stations: [А, Б]
length: 12 km
link: cable
sensor_cable: 900 m
line_speed: 80 km/h
