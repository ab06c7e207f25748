using EquationsOfState;

// One substance through the five papers' models, beside the real fluid. Name another as the argument.
Substance substance = Substance.Find(args is [var name] ? name : "isopentane");
double temperature = 0.8 * substance.CriticalTemperature;
Model[] models = [Model.Reference, Model.VanDerWaals, Model.VanLaar, Model.Dalton, Model.Brennen, Model.Wang];

Console.WriteLine($"{substance} boiling at {temperature:F1} K, which is 0.8 Tc");
Console.WriteLine($"{"model",-12} {"Zc",6} {"p, bar",8} {"liquid, kg/m³",14} {"latent, kJ/mol",15}");
foreach (Model model in models)
{
    var fluid = new Fluid(model, substance);
    SaturationPoint s = fluid.SaturationAtTemperature(temperature);
    double zc = fluid.CriticalPoint.CompressibilityFactor;
    double density = fluid.MolarMass / s.LiquidMolarVolume;
    Console.WriteLine($"{model,-12} {zc,6:F3} {s.Pressure / 1e5,8:F2} {density,14:F1} {s.MolarLatentHeat / 1e3,15:F2}");
}
