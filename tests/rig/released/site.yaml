# yaml-language-server: $schema=schemas/site.schema.json
# What is installed. `railrig requirements` lists the systems' own requirements.
format: 1
system: mpab
name: My section
stations: [А, Б]
length: 12 km
link: cable
sensor_cable: 900 m
line_speed: 80 km/h
rules: rules.yaml
