format: 1
system: apps
name: Стенд модулей
modules: [УВМ-01, КСК, МДВ-Б, МВИ, УВИР-01]
