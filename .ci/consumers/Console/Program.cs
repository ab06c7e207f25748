using EquationsOfState;
using UnitsNet;

var saved = ModelDefinition.FromJson(new ModelDefinition(Model.Dalton, Substance.Find("argon")).ToJson());
Pressure typed = saved.Fluid.SaturationAtTemperature(Temperature.FromKelvins(100)).Pressure;
Measurement[] data =
[
    .. Enumerable.Range(100, 3).Select(t => Measurement.VaporPressure(t, saved.Fluid.SaturationAtTemperature(t).Pressure)),
];
bool fits = Math.Abs(Fitter.Fit(saved.With("k", 1), data).Model["k"] - saved["k"]) < 1e-8;
Console.WriteLine(fits && typed.Pascals == data[0].Value ? Answers.Check() : "WRONG: typed quantities or the fit");
