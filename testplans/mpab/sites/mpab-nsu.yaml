format: 1
system: mpab-nsu
name: МПАБ-НСУ
stations: [А, Б]
length: 12 km
link: cable
sensor_cable: 1400 m
repeaters: 1
line_speed: 80 km/h
