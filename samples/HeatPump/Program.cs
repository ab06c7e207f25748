using EquationsOfState;

// An air-to-water heat pump on R454B. It evaporates at −5 °C and condenses at 45 °C, both as dew points.
const double Celsius = 273.15;
var refrigerant = new Blend("R454B");
double low = refrigerant.DewPressure(Celsius - 5).Pressure;
double high = refrigerant.DewPressure(Celsius + 45).Pressure;

// The vapour is superheated by 5 K, and the liquid is subcooled by 3 K below its bubble point.
MixtureState suction = refrigerant.AtTemperaturePressure(Celsius, low);
MixtureState discharge = refrigerant.Compress(suction, high, isentropicEfficiency: 0.7);
MixtureState liquid = refrigerant.HeatToTemperature(discharge, refrigerant.BubbleTemperature(high).Temperature - 3);
MixtureState throttled = refrigerant.Throttle(liquid, low);

Console.WriteLine($"{"",-10} {"°C",7} {"bar",7} {"kJ/kg",7}");
Print("suction", suction);
Print("discharge", discharge);
Print("liquid", liquid);
Print("throttled", throttled);

double heat = discharge.SpecificEnthalpy - liquid.SpecificEnthalpy;
double work = discharge.SpecificEnthalpy - suction.SpecificEnthalpy;
Console.WriteLine($"The glide in the evaporator is {refrigerant.TemperatureGlide(low):F2} K.");
Console.WriteLine($"10 kW of heat take {1e3 * 10e3 / heat:F1} g/s, at a COP of {heat / work:F2}.");

static void Print(string name, MixtureState s) =>
    Console.WriteLine($"{name,-10} {s.Temperature - Celsius,7:F1} {s.Pressure / 1e5,7:F2} {s.SpecificEnthalpy / 1e3,7:F1}");
