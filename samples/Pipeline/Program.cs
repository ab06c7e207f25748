using EquationsOfState;

// Captured CO₂ travels as one dense phase, so its pipeline must stay above the envelope. Impurities raise that pressure.
var mixture = new Mixture(Model.Reference, ["CO2", "nitrogen", "argon", "oxygen"]);
double[] percent = [96, 2.5, 1, 0.5];
var pure = new Fluid(Model.Reference, "CO2");

Console.WriteLine($"{"°C",5} {"dew, bar",10} {"bubble, bar",12} {"pure CO₂, bar",14}");
for (int celsius = -40; celsius <= 20; celsius += 10)
{
    double temperature = 273.15 + celsius;
    double dew = mixture.DewPressure(temperature, percent).Pressure;
    double bubble = mixture.BubblePressure(temperature, percent).Pressure;
    double boiling = pure.SaturationAtTemperature(temperature).Pressure;
    Console.WriteLine($"{celsius,5} {dew / 1e5,10:F1} {bubble / 1e5,12:F1} {boiling / 1e5,14:F1}");
}

PhaseEnvelope envelope = mixture.Envelope(percent, lowestPressure: 10e5);
if (envelope.Cricondenbar is { } top)
{
    Console.WriteLine($"Above {top.Pressure / 1e5:F1} bar there is one phase at any temperature.");
}

FluidState flowing = mixture.AtTemperaturePressure(283.15, 110e5, percent).Phases[0].Properties;
Console.WriteLine($"At 10 °C and 110 bar it has {flowing.MassDensity:F0} kg/m³ and {1e6 * flowing.DynamicViscosity:F0} µPa s.");
