namespace EquationsOfState;

/// <summary>Reaches the default members of <see cref="IDual{T}"/>, which C# lets only generic code call.</summary>
internal static class Elementary
{
    public static T LogP1<T>(T x)
        where T : struct, IDual<T> => T.LogP1(x);
}
