# Methane and oxygen in CO2, as in an oxy-fuel combustor:  nonideal ignition ignition_methane.yaml
format: 1
mechanism: gri30.yaml
composition: CH4:0.075, O2:0.15, CO2:0.775
temperatures: 1050:1450:5 K
pressures: [30 bar, 100 bar, 250 bar]
criterion: OH
end-time: 100 ms
