using static EquationsOfState.HumidAirVariable;

namespace EquationsOfState.Compatibility;

/// <summary>A key of HAPropsSI: its names, how it is read from a state, and the variable that it is as an input.</summary>
internal sealed class HumidAirKey(string names, Func<HumidAir, double> read, HumidAirVariable? variable = null)
{
    private static readonly HumidAirKey Pressure = new("P", air => air.Pressure),
        PartialPressure = new("P_w", air => air.WaterPartialPressure, WaterMoleFraction);

    private static readonly HumidAirKey[] All =
    [
        Pressure,
        PartialPressure,
        new("T Tdb T_db", air => air.Temperature, Temperature),
        new("B Twb T_wb WetBulb", air => air.WetBulbTemperature, WetBulbTemperature),
        new("D Tdp T_dp DewPoint", air => air.DewPointTemperature, DewPointTemperature),
        new("R RH RelHum", air => air.RelativeHumidity, RelativeHumidity),
        new("W Omega HumRat", air => air.HumidityRatio, HumidityRatio),
        new("Y psi_w", air => air.WaterMoleFraction, WaterMoleFraction),
        new("H Hda Enthalpy", air => air.EnthalpyPerDryAir, EnthalpyPerDryAir),
        new("Hha", air => air.SpecificEnthalpy, SpecificEnthalpy),
        new("S Sda Entropy", air => air.EntropyPerDryAir, EntropyPerDryAir),
        new("Sha", air => air.SpecificEntropy, SpecificEntropy),
        new("U Uda InternalEnergy", air => air.InternalEnergyPerDryAir, InternalEnergyPerDryAir),
        new("Uha", air => air.SpecificInternalEnergy, SpecificInternalEnergy),
        new("V Vda", air => air.VolumePerDryAir, VolumePerDryAir),
        new("Vha", air => air.SpecificVolume, SpecificVolume),
        new("C cp", air => air.IsobaricHeatCapacityPerDryAir),
        new("Cha cp_ha", air => air.SpecificIsobaricHeatCapacity),
        new("CV", air => air.SpecificIsochoricHeatCapacity * (1 + air.HumidityRatio)),
        new("CVha cv_ha", air => air.SpecificIsochoricHeatCapacity),
        new("M mu Visc", air => air.DynamicViscosity),
        new("K k Conductivity", air => air.ThermalConductivity),
        new("Z", air => air.CompressibilityFactor),
        new("isentropic_exponent", air => air.IsentropicExponent),
        new("speed_of_sound", air => air.SpeedOfSound),
    ];

    private static readonly Dictionary<string, HumidAirKey> ByName = All.SelectMany(key => key.Names, (key, name) => (name, key))
        .ToDictionary();

    private string[] Names { get; } = names.Split(' ');

    private HumidAirVariable Variable =>
        variable
        ?? throw new ArgumentException(
            $"'{this}' is not an input of HAPropsSI here. Give P once, and two of T, R, W, B, D, H, S and V."
        );

    public static HumidAirKey Find(string name, string parameter)
    {
        ArgumentNullException.ThrowIfNull(name, parameter);
        return ByName.GetValueOrDefault(name)
            ?? throw new ArgumentException(
                $"'{name}' is not a key of HAPropsSI. They are: {string.Join<HumidAirKey>(", ", All)}.",
                parameter
            );
    }

    public static double Evaluate(HumidAirKey output, params ReadOnlySpan<(HumidAirKey Key, double Value)> inputs)
    {
        int at = 0;
        while (inputs[at].Key != Pressure)
        {
            if (++at == inputs.Length)
            {
                throw new ArgumentException("One input of HAPropsSI must be the pressure, 'P'.");
            }
        }

        double pressure = inputs[at].Value;
        double Converted((HumidAirKey Key, double Value) input) =>
            input.Key == PartialPressure ? input.Value / pressure : input.Value;

        (HumidAirKey Key, double Value) first = inputs[(at + 1) % 3],
            second = inputs[(at + 2) % 3];
        var air = HumidAir.From(pressure, first.Key.Variable, Converted(first), second.Key.Variable, Converted(second));
        if (output == first.Key)
        {
            return first.Value;
        }

        return output == second.Key ? second.Value : output.Read(air);
    }

    public override string ToString() => Names[0];

    private double Read(HumidAir air) => read(air);
}
