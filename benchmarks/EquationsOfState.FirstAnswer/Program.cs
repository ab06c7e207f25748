using EquationsOfState;

// One answer and nothing else, so that the whole process can be timed.
Console.WriteLine(
    args switch
    {
        ["saturation"] => new Fluid(Model.PengRobinson, "propane").SaturationAtTemperature(300).Pressure,
        ["state"] => new Fluid(Model.PengRobinson, "propane").AtTemperaturePressure(300, 2e6).MolarEnthalpy,
        ["reference"] => new Fluid(Model.Reference, "water").AtTemperaturePressure(300, 101325).MolarEnthalpy,
        ["flash"] => new Mixture(Model.PengRobinson, ["methane", "n-butane"])
            .AtTemperaturePressure(300, 4e6, [0.6, 0.4])
            .VaporFraction,
        _ => 0,
    }
);
