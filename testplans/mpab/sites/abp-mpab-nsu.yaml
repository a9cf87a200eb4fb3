format: 1
system: abp-mpab-nsu
name: АБП МПАБ-НСУ
stations: [А, Б]
length: 20 km
post: 9 km
link: channel
sensor_cable: 900 m
line_speed: 100 km/h
