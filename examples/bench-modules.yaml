# АППС modules in a workshop, with no instrument: a master to command and read them by, a
# laboratory supply and a multimeter. It goes with testplans/apps/sites/modules.yaml.
format: 1
name: Module bench, by hand

operator:
  works: ["КСК.*", "МДВ-Б.*", "МВИ.*", "УВИР-01.*", "УВМ-01.*"]
  reads: ["КСК.*", "МДВ-Б.*", "МВИ.*", "УВИР-01.*", "УВМ-01.*"]
  supplies:
    КСК: &laboratory {volts: 24 V, ceiling: 36 V}
    МДВ-Б: *laboratory
    МВИ: *laboratory
    УВИР-01: *laboratory
    УВМ-01: *laboratory
  multimeter:
    points: ["[UI]-КСК", "[UI]-МДВ-Б", "[UI]-МВИ", "[UI]-УВИР-01*", "[UI]-УВМ-01"]
    accuracy: 0.5 %
