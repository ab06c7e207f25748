namespace EquationsOfState.Tests;

/// <summary>Carnahan and Starling's hard spheres with van der Waals' attraction.</summary>
internal sealed class CarnahanStarling(double a, double b) : IEquationOfState
{
    public double MinimumVolume => b / 4;

    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        T eta = b / 4 * density;
        return (eta * (4 - (3 * eta)) / ((1 - eta) * (1 - eta))) - (a * density / (GasConstant * temperature));
    }
}

/// <summary>Hides a bundled model's shortcuts, so that it takes the general path.</summary>
internal sealed class Opaque(IEquationOfState inner) : IEquationOfState
{
    public double MinimumVolume => inner.MinimumVolume;

    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T> => inner.ResidualHelmholtz(temperature, density);
}

/// <summary>Van der Waals' equation written carelessly: in the volume, and with no least volume declared.</summary>
internal sealed class CarelessVanDerWaals(double a, double b) : IEquationOfState
{
    public double MinimumVolume => 0;

    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        T v = 1 / density;
        return T.Log(v / (v - b)) - (a * v / (GasConstant * temperature * v * v));
    }
}

/// <summary>Repulsion alone, and so no critical point. With b = 0 it is the ideal gas.</summary>
internal sealed class HardCore(double b) : IEquationOfState
{
    public double MinimumVolume => b;

    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T> => -T.Log(1 - (b * density));
}
