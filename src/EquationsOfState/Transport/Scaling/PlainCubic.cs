namespace EquationsOfState;

/// <summary>
/// The cubic equations that the scaling constants were fitted to: a bundled substance's own, with Soave's alpha function and no
/// volume shift. A shift or another alpha changes the residual entropy by far more than the scaling can bear.
/// </summary>
internal static class PlainCubic
{
    // A model whose critical point is further than this from the substance's is taken to be of another fluid.
    private const double TemperatureMatch = 0.03,
        PressureMatch = 0.15;

    public static Model Family(CubicEquation cubic) =>
        cubic.Form == CubicForm.PengRobinson ? Model.PengRobinson : Model.SoaveRedlichKwong;

    public static bool Describes(CubicEquation cubic, Substance substance) =>
        Math.Abs((cubic.CriticalTemperature / substance.CriticalTemperature) - 1) < TemperatureMatch
        && Math.Abs((cubic.CriticalPressure / substance.CriticalPressure) - 1) < PressureMatch;

    /// <summary>The component on its plain equation. It is the one given, unless that is an altered cubic.</summary>
    public static Component Of(Component component)
    {
        if (component.Model is not CubicEquation cubic)
        {
            return component;
        }

        if (TransportSelection.Bundled(component) is not { } bundled || !Describes(cubic, bundled))
        {
            return cubic.VolumeShift == 0 ? component : component with { Model = cubic.WithVolumeShift(0) };
        }

        var plain = (CubicEquation)Calibration.Create(Family(cubic), bundled);
        return Constants(plain) == Constants(cubic) ? component : component with { Model = plain };
    }

    /// <summary>The same mixing rule over the plain components.</summary>
    public static OneFluidModel Mix(OneFluidModel model, Component[] plain)
    {
        int n = model.Count;
        double[,] kij = new double[n, n],
            lij = new double[n, n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double mean = 0.5 * (model.Components[i].Covolume + model.Components[j].Covolume);
                kij[i, j] = kij[j, i] = model.Interactions?[(i * n) + j] ?? 0;
                lij[i, j] = lij[j, i] = 1 - (model.CrossCovolumes?[(i * n) + j] / mean) ?? 0;
            }
        }

        return new(plain, model.CrossCovolumes is null ? MixingRule.LinearCovolume(kij) : MixingRule.QuadraticCovolume(kij, lij));
    }

    /// <summary>All that sets an unaltered equation. An altered one is of the base class, which has no slope.</summary>
    private static (double, double, double?) Constants(CubicEquation cubic)
    {
        double? slope = (cubic as PengRobinson)?.AlphaSlope ?? (cubic as SoaveRedlichKwong)?.AlphaSlope;
        return (cubic.CriticalTemperature, cubic.CriticalPressure, slope);
    }
}
